import { addAttributes, ensureId, query, queryAll, setAttributes } from '../../core/dom.js';
import { ITEMS, itemsOf, openers } from './parts.js';

/** The first role that fits is given. Only the list of items is a `menu`, which may hold no header or footer. */
const ROLES = {
  menu: '.MenuContent',
  group: '.MenuGroup',
  separator: '.MenuDivider',
  menuitemradio: '.MenuItem [type=radio]',
  menuitemcheckbox: '.MenuItem [type=checkbox]',
  menuitem: `:is(${ITEMS}):not(input,label),.MenuContent .MenuInput:not(input,label)`,
  none: '[role=menu] :is(ul,menu,li,.MenuGroup__title)',
};

/** Makes one item the tab stop of the whole list. */
export const setTabStop = (menu: HTMLElement, stop: Element | undefined): void => {
  for (const item of queryAll(menu, ITEMS)) setAttributes(item, { tabindex: item === stop ? 0 : -1 });
};

export const wireMenu = (menu: HTMLElement, trigger: HTMLElement): void => {
  addAttributes(menu, { tabindex: -1, role: query(menu, '.MenuContent') ? null : 'menu' });
  for (const [role, selector] of Object.entries(ROLES)) {
    for (const part of queryAll(menu, selector)) addAttributes(part, { role });
  }
  for (const list of [menu, ...queryAll(menu, '.MenuContent,.MenuGroup')]) {
    const name = list.matches('.MenuGroup')
      ? query(list, '.MenuGroup__title')
      : (openers.get(list.closest('.MenuLevel') as Element) ?? trigger);
    // The mark tells the author's name from one that must follow the trigger.
    if (name && list.matches('[data-oriel-named],[role]:not([aria-label],[aria-labelledby])')) {
      setAttributes(list, { 'aria-labelledby': ensureId(name), 'data-oriel-named': true });
    }
  }
  const items = itemsOf(menu);
  setTabStop(menu, items.find((item) => item.matches(':focus')) ?? items[0]);
};
