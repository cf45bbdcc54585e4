import { DISABLED } from '../../behaviors/actions/triggers.js';
import { isTaken } from '../../behaviors/focus/keys.js';
import { reportResults } from '../../behaviors/lists/elements.js';
import { createList, type List, type Row } from '../../behaviors/lists/list.js';
import {
  addAttributes,
  attributeOf,
  closest,
  matches,
  native,
  parentOf,
  query,
  queryAll,
  setAttributes,
} from '../../core/dom.js';
import { on } from '../../core/events.js';
import { ensureId, pointAt } from '../../core/ids.js';
import type { Plugin } from '../../core/plugin.js';
import { filter } from './filter.js';
import { addOns } from './instance.js';
import { menus } from './menu.js';
import type { MenuOptions } from './options.js';
import { labelOf, PALETTE } from './parts.js';
import type { AddOn, MenuApi } from './types.js';

function addRoles(field: HTMLElement, listbox: HTMLElement): void {
  addAttributes(field, { role: 'combobox', autocomplete: 'off', 'aria-autocomplete': 'list', 'aria-expanded': true });
  setAttributes(field, { 'aria-controls': ensureId(listbox) });
  const name = attributeOf(field, 'aria-label') ?? attributeOf(field, 'placeholder');
  addAttributes(listbox, { role: 'listbox', tabindex: -1, 'aria-label': name });
  for (const item of queryAll(listbox, '.MenuItem')) addAttributes(item, { role: 'option', tabindex: -1 });
  for (const group of queryAll(listbox, '.MenuGroup')) {
    addAttributes(group, { role: 'group' });
    pointAt(group, 'aria-labelledby', query(group, '.MenuGroup__title'));
  }
  for (const part of queryAll(listbox, 'ul,menu,li,.MenuGroup__title,.MenuDivider')) {
    addAttributes(part, { role: 'none' });
  }
}

/** The items in the order that they show. Without groups that is the best first, by CSS, so that no node moves. */
function putBestFirst(listbox: HTMLElement, hits: HTMLElement[]): HTMLElement[] {
  const items = queryAll(listbox, '.MenuItem');
  if (items.some((item) => parentOf(item) !== listbox)) return items;
  for (const [index, hit] of hits.entries()) native(hit).style.order = String(index);
  return [...new Set([...hits, ...items])];
}

function markHighlight(rows: Row[], highlighted: Row | undefined): void {
  for (const row of rows) {
    if (!row.element) continue;
    native(row.element).classList.toggle('is-highlighted', row === highlighted);
    setAttributes(row.element, { 'aria-selected': row === highlighted });
  }
}

/** The modifiers go along, as they open a link in a new tab or window. */
function press(control: HTMLElement, { ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
  const click = { bubbles: true, cancelable: true, composed: true, ctrlKey, metaKey, shiftKey };
  native(control).dispatchEvent(new MouseEvent('click', click));
}

/** The page's own items are the rows. The focus stays in the search field, and Enter clicks the highlighted one. */
function addPalette(
  menu: HTMLElement,
  _api: MenuApi,
  options: () => MenuOptions,
  lifetime: AbortSignal,
): ReturnType<AddOn> {
  let list: List | undefined;
  let lastText: string | undefined;

  function update(): void {
    const field = query<HTMLInputElement>(menu, 'input.MenuSearch');
    const listbox = query(menu, '.MenuContent');
    if (!field || !listbox || !matches(menu, PALETTE)) return;
    addRoles(field, listbox);
    const text = field.value.trim();
    const hits = filter(menu, options().search === 'local' ? text : '');
    const best = hits.find((hit) => !matches(hit, `${DISABLED},[hidden],[hidden] *`));
    const rows = putBestFirst(listbox, hits).map((element): Row => {
      const isDisabled = matches(element, `${DISABLED},.is-filtered,[hidden],[hidden] *`);
      return { kind: 'option', label: labelOf(element), value: '', path: [], isDisabled, element };
    });
    const isSameSearch = text === lastText;
    const before = isSameSearch ? list?.highlighted : undefined;
    const pick = (enabled: Row[]): Row | undefined =>
      enabled.find(({ label }) => label === before?.label) ?? enabled.find(({ element }) => element === best);
    lastText = text;
    list = createList(listbox, field, markHighlight);
    list.show(rows, pick, !isSameSearch);
    reportResults(menu, list.enabled.length, options().resultsLabel, text !== '');
  }

  on(menu, 'keydown', lifetime, (event) => {
    if (!list || isTaken(event) || !matches(event.target, '.MenuSearch')) return;
    if (event.key !== 'Enter' && !list.move(event, true)) return;
    event.preventDefault();
    const element = list.highlighted?.element;
    if (element && event.key === 'Enter' && !event.repeat) press(query(element, 'a,button,input') ?? element, event);
  });
  on(menu, 'mousedown', lifetime, (event) => {
    if (list && closest(event.target, '.MenuItem')) event.preventDefault();
  });
  return { update, reset: () => (lastText = undefined) };
}

/** A `.Menu--inline` with a search field. In a modal, that is a command palette. */
export const MenuPalette: Plugin = {
  name: 'menuPalette',
  markup: '.Menu--inline .MenuSearch',
  connect: { [PALETTE]: (menu: HTMLElement) => menus.getOrCreateInstance(menu)?.sync() },
  listen(delegate) {
    addOns.set('palette', addPalette);
    // It starts afresh each time its modal opens.
    delegate('open.modal', 'dialog', (dialog) => {
      for (const field of queryAll<HTMLInputElement>(dialog, `${PALETTE} input.MenuSearch`)) {
        field.value = '';
        menus.getInstance(closest(field, '.Menu'))?.sync();
      }
    });
  },
};
