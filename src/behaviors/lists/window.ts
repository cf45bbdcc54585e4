// Draws only the rows around the visible ones. Two spacers in CSS stand in for the others, at one line each.
import { createElement, onlyIf, setAttributes } from '../../core/dom.js';
import type { Row } from './list.js';

/** A list of up to this many rows is drawn whole. */
const SHORT = 40;

/** No more than any row's height, in pixels. */
const LEAST_HEIGHT = 32;

export interface RowLook {
  isSelected(row: Row, isHighlighted: boolean): boolean;
  /** The group that a row is drawn in, and the part of its path that is shown beside it. */
  placeOf(row: Row): { group?: string; way: string[] };
  /** Stands for an empty label. */
  blankLabel: string;
  /** Describes a row that opens a level. */
  levelLabel?: string;
}

function createRow({ kind, label, description = '', image = '' }: Row, blankLabel: string): HTMLElement {
  if (kind === 'title') return createElement('div', { class: 'MenuGroup__title', 'aria-hidden': true }, label);
  const element = createElement('div', { role: 'option' }, label === '' ? blankLabel : label);
  if (image !== '') {
    element.prepend(createElement('img', { class: 'MenuItem__image', src: image, alt: '', loading: 'lazy' }));
  }
  if (description !== '') element.append(' ', createElement('span', { class: 'MenuItem__description' }, description));
  return element;
}

/** Makes `rows` the content of the listbox, in groups. */
function arrange(listbox: HTMLElement, rows: Row[], look: RowLook): void {
  let parent = listbox;
  let lastGroup: string | undefined;
  listbox.replaceChildren();
  for (const row of rows) {
    const { group } = look.placeOf(row);
    if (group !== lastGroup) {
      parent =
        group === undefined
          ? listbox
          : listbox.appendChild(createElement('div', { role: 'group', 'aria-label': group }));
    }
    lastGroup = group;
    parent.append(row.element as HTMLElement);
  }
}

function titleIndexes(rows: Row[]): number[] {
  const indexes = [];
  for (let index = 0; index < rows.length; index++) {
    if (rows[index]?.kind === 'title') indexes.push(index);
  }
  return indexes;
}

function topOf(row: Row | undefined): number {
  return row?.element?.getBoundingClientRect().top ?? 0;
}

/** Makes the `draw` of a list. Call it before the menu is placed, which may leave it less room for a while. */
export function createWindow(
  menu: HTMLElement,
  listbox: HTMLElement,
  look: RowLook,
): (rows: Row[], highlighted: Row | undefined, wanted?: Row) => void {
  const mostHeight = parseFloat(getComputedStyle(menu).maxHeight);
  const reach = Math.ceil((Number.isNaN(mostHeight) ? innerHeight : mostHeight) / LEAST_HEIGHT) + 1;
  let drawn: Row[] = [];
  let counted: Row[] = [];
  let titles: number[] = [];

  function rowInTheMiddle(): Row | undefined {
    const { top, height } = listbox.getBoundingClientRect();
    const below = drawn.findIndex((row) => topOf(row) > top + height / 2);
    return below > 0 ? drawn[below - 1] : undefined;
  }

  /** Where no drawn row is in the middle, a spacer is, in which each row has the least height of the list. */
  function indexInTheMiddle(): number {
    const lineHeight = parseFloat(getComputedStyle(listbox).minHeight);
    return Math.round((listbox.scrollTop + listbox.clientHeight / 2) / (lineHeight > 0 ? lineHeight : LEAST_HEIGHT));
  }

  function windowAround(rows: Row[], row: Row | undefined): [start: number, end: number] {
    if (rows.length <= SHORT) return [0, rows.length];
    const index = row ? rows.indexOf(row) : -1;
    const middle = index >= 0 ? index : Math.min(indexInTheMiddle(), rows.length - 1);
    return [Math.max(0, middle - reach), Math.min(rows.length, middle + reach)];
  }

  return (rows, highlighted, wanted) => {
    // A list that stands at its top stays there, whatever rows come.
    const anchor = wanted || rows.length <= SHORT || listbox.scrollTop === 0 ? undefined : rowInTheMiddle();
    const anchorTop = topOf(anchor);
    const [start, end] = windowAround(rows, wanted ?? anchor);
    const next = rows.slice(start, end);
    if (rows !== counted) titles = titleIndexes(rows);
    counted = rows;
    for (const [offset, row] of next.entries()) {
      row.element ??= createRow(row, look.blankLabel);
      if (row.kind === 'title') continue;
      const { way } = look.placeOf(row);
      setAttributes(row.element, {
        class: row === highlighted ? 'MenuItem is-highlighted' : 'MenuItem',
        'aria-selected': look.isSelected(row, row === highlighted),
        'aria-disabled': onlyIf(row.isDisabled),
        'aria-setsize': rows.length - titles.length,
        'aria-posinset': start + offset + 1 - titles.filter((index) => index < start + offset).length,
        'aria-description': row.kind === 'level' ? look.levelLabel : null,
        'data-x-submenu': row.kind === 'level' ? row.label : null,
        'data-x-path': way.length > 0 ? way.join(' / ') : null,
      });
    }
    listbox.style.setProperty('--_before', String(start));
    listbox.style.setProperty('--_after', String(rows.length - end));
    // Rows that already stand so are spared being styled anew.
    if (next.length !== drawn.length || next.some((row, index) => row !== drawn[index])) arrange(listbox, next, look);
    drawn = next;
    // Rows of several lines above it have come or gone.
    const drift = anchor && next.includes(anchor) ? topOf(anchor) - anchorTop : 0;
    if (Math.abs(drift) >= 1) listbox.scrollTop += drift;
  };
}
