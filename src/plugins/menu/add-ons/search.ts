import { fold } from '../../../behaviors/typeahead.js';
import { query, queryAll, setAttributes } from '../../../core/dom.js';
import type { Plugin } from '../../../core/plugin.js';
import { addOns } from '../instance.js';
import { menus } from '../menu.js';
import { currentLevel, labelOf, levelsTo, openers, ROWS, searchOf, visible } from '../parts.js';
import { reportResults } from '../results.js';
import type { AddOn } from '../types.js';

/** An input method shows letters that are not yet the word, so having no results means nothing. */
let isComposing: boolean;

/** Leaves the matching items of the current level and of those below it, each with the way there. */
const filter = (menu: HTMLElement, wanted: string): void => {
  const level = currentLevel(menu);
  menu.classList.toggle('is-searching', !!wanted);
  for (const item of queryAll(menu, ROWS)) {
    const levels = levelsTo(item);
    const depth = levels.indexOf(level as HTMLElement) + 1;
    const isHit = wanted && (depth || !level) && fold(labelOf(item)).includes(wanted);
    const path = isHit && levels.slice(depth).map((below) => labelOf(openers.get(below) ?? below));
    item.classList.toggle('is-filtered', !!wanted && !isHit);
    setAttributes(item, { 'data-x-path': (path && path.join(' / ')) || null });
  }
};

const addSearch: AddOn = (menu, api, options) => ({
  update() {
    const { search, resultsLabel, closeOnEmpty } = options();
    const wanted = fold(searchOf(menu)?.value ?? '');
    filter(menu, search === 'local' ? wanted : '');
    const count = visible(menu, ROWS).length;
    if (query(menu, '.MenuSearch,.MenuEmpty')) reportResults(menu, count, wanted && resultsLabel);
    if (!count && closeOnEmpty && !isComposing) api.hide();
  },
  reset() {
    // The server's results stay, and so must the words that found them.
    if (options().search === 'remote') return;
    for (const search of queryAll<HTMLInputElement>(menu, '.MenuSearch')) search.value = '';
  },
});

/** `.MenuSearch` filters the items as one types. */
export const MenuSearch: Plugin = {
  name: 'menuSearch',
  listen(delegate) {
    addOns.add(addSearch);
    for (const name of ['input', 'compositionend'] as const) {
      delegate(name, '.MenuSearch', (search, event) => {
        isComposing = (event as InputEvent).isComposing;
        menus.getInstance(search.closest('.Menu'))?.sync();
      });
    }
  },
};
