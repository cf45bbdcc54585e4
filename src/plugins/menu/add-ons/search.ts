import { reportResults } from '../../../behaviors/lists/elements.js';
import { closest, matches, query, queryAll } from '../../../core/dom.js';
import type { Plugin } from '../../../core/plugin.js';
import { filter } from '../filter.js';
import { menus } from '../menu.js';
import type { MenuOptions } from '../options.js';
import { PALETTE, ROWS, searchOf, visible } from '../parts.js';
import type { AddOn, MenuApi } from '../types.js';
import { authored, register } from './register.js';

/** An input method shows letters that are not yet the word, so having no results means nothing. */
let isComposing = false;

function addSearch(menu: HTMLElement, api: MenuApi, options: () => MenuOptions): ReturnType<AddOn> {
  const fields = (): HTMLInputElement[] => queryAll(menu, 'input.MenuSearch');
  let typed: string[] = [];
  return {
    update() {
      typed = fields().map(({ value }) => value);
      // A palette filters for itself, as it also ranks.
      if (matches(menu, PALETTE)) return;
      const { search, resultsLabel, closeOnEmpty } = options();
      const text = searchOf(menu)?.value.trim() ?? '';
      filter(menu, search === 'local' ? text : '');
      const count = visible(menu, ROWS).length;
      if (query(menu, '.MenuSearch,.MenuEmpty')) reportResults(menu, count, resultsLabel, text !== '');
      if (count === 0 && closeOnEmpty && !isComposing) api.hide();
    },
    reset() {
      // The server's results stay, and so must the words that found them.
      if (options().search === 'remote') return;
      for (const field of fields()) field.value = '';
    },
    restore() {
      for (const [index, field] of fields().entries()) {
        if (field.value !== typed[index]) field.value = typed[index] ?? '';
      }
    },
  };
}

/** `.MenuSearch` filters the items as one types. */
export const MenuSearch: Plugin = {
  name: 'menuSearch',
  markup: authored('.MenuSearch,.MenuEmpty,[data-x-close-on-empty]'),
  listen(delegate, root) {
    register(root, 'search', addSearch);
    for (const name of ['input', 'compositionend'] as const) {
      delegate(name, '.MenuSearch', (field, event) => {
        isComposing = event instanceof InputEvent && event.isComposing;
        menus.getInstance(closest(field, '.Menu'))?.sync();
      });
    }
  },
};
