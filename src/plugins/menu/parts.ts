import { focusFirst } from '../../behaviors/focus.js';
import { query, queryAll } from '../../core/dom.js';

export const ROWS = '.MenuItem,.MenuInput';

/** What the arrows stop on: a row, or else each control in it. */
export const ITEMS = `:is(${ROWS}):not(:has(a,button,input)),:is(${ROWS}) :is(a,button,input)`;

export const TEXT_FIELDS = 'textarea,input:not([type=radio],[type=checkbox],[type=submit])';

/** The item that last led to each level. */
export const openers = new WeakMap<Element, HTMLElement>();

/** The levels that lead to an element, outermost first, including its own. */
export const levelsTo = (element?: Element | null): HTMLElement[] => {
  const level = element?.closest<HTMLElement>('.MenuLevel');
  return level ? [...levelsTo(openers.get(level)), level] : [];
};

export const pathTo = (element: Element | null): string[] => levelsTo(element).map((level) => level.id);

export const currentLevel = (menu: HTMLElement): HTMLElement | null => query(menu, '[data-oriel-current]');

export const visible = (menu: HTMLElement, selector: string): HTMLElement[] =>
  queryAll(menu, selector).filter((part) => part.offsetWidth);

export const itemsOf = (menu: HTMLElement): HTMLElement[] => visible(menu, `:is(${ITEMS}):not(:disabled)`);

export const searchOf = (menu: HTMLElement): HTMLInputElement | undefined =>
  visible(menu, '.MenuSearch')[0] as HTMLInputElement;

/** An item's own words, without its icon, description and shortcut. */
export const labelOf = (item: Element): string =>
  [...(item.closest(ROWS) ?? item).childNodes]
    .map((node) =>
      node instanceof Comment || (node as Element).matches?.('[class*=MenuItem__]') ? '' : node.textContent,
    )
    .join('')
    .trim();

export const focusStart = (menu: HTMLElement, preferred?: HTMLElement): boolean =>
  focusFirst([preferred, searchOf(menu), ...itemsOf(menu), menu]);
