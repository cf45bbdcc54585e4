import { focusFirst } from '../../behaviors/focus/focus.js';
import { attributeOf, closest, matches, native, query, queryAll } from '../../core/dom.js';
import { idOf } from '../../core/ids.js';
import { shared } from '../../core/shared.js';

export const ROWS = '.MenuItem,.MenuInput';

/** What the arrows stop on: a row, or else each control in it. */
export const ITEMS = `:is(${ROWS}):not(:has(a,button,input)),:is(${ROWS}) :is(a,button,input)`;

export const INPUT_BUTTONS = 'input:is([type=submit],[type=button],[type=reset],[type=image])';

export const TEXT_FIELDS = `textarea,input:not([type=radio],[type=checkbox],${INPUT_BUTTONS})`;

export const PALETTE = '.Menu--inline:has(.MenuSearch)';

/** The item that last led to each level. */
export const openers = shared('openers', new WeakMap<Element, HTMLElement>());

/** The levels that lead to an element, outermost first, including its own. */
export function levelsTo(element: Element | null | undefined): HTMLElement[] {
  const levels: HTMLElement[] = [];
  let level = closest(element, '.MenuLevel');
  while (level && !levels.includes(level)) {
    levels.unshift(level);
    level = closest(openers.get(level), '.MenuLevel');
  }
  return levels;
}

export function pathTo(element: Element | null): string[] {
  return levelsTo(element).map(idOf);
}

export function currentLevel(menu: HTMLElement): HTMLElement | null {
  return query(menu, '[data-oriel-current]');
}

export function visible<E extends HTMLElement>(scope: HTMLElement, selector: string): E[] {
  return queryAll<E>(scope, selector).filter((part) => native(part).offsetWidth > 0);
}

export function itemsOf(menu: HTMLElement): HTMLElement[] {
  return visible(menu, `:is(${ITEMS}):not(:disabled,[disabled])`);
}

export function searchOf(menu: HTMLElement): HTMLInputElement | undefined {
  return visible<HTMLInputElement>(menu, 'input.MenuSearch')[0];
}

/** An item's own words, without its icon, description and shortcut. */
export function labelOf(item: Element): string {
  if (matches(item, INPUT_BUTTONS)) return attributeOf(item, 'value') ?? '';
  return Array.from(native(closest(item, ROWS) ?? item).childNodes)
    .filter((node) => !(node instanceof Comment) && !matches(node, '[class*=MenuItem__]'))
    .map((node) => native(node).textContent)
    .join('')
    .trim();
}

export function focusStart(menu: HTMLElement, preferred?: HTMLElement): void {
  focusFirst([preferred, ...visible(menu, '[autofocus]'), searchOf(menu), ...itemsOf(menu), menu]);
}
