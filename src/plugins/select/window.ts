import { createElement, queryAll, setAttributes } from '../../core/dom.js';
import type { SelectOptions } from './options.js';
import type { Row } from './rows.js';

/** A list of up to this many rows is drawn whole. */
const SHORT = 40;

/** Less than any row's height, in pixels. */
const LEAST_HEIGHT = 32;

/** More rows than `menu` can show at once. Read it before the menu is placed, which may leave it less room for a while. */
export const reachOf = (menu: HTMLElement): number =>
  (parseFloat(getComputedStyle(menu).maxHeight) || innerHeight) / LEAST_HEIGHT + 1;

/** Makes `rows` the content of the listbox, in groups. Rows that already stand so are spared being styled anew. */
const arrange = (listbox: HTMLElement, rows: Row[], groupOf: (row: Row) => string | undefined): void => {
  const present = queryAll(listbox, '[class]');
  if (present.length === rows.length && rows.every((row, index) => row.element === present[index])) return;
  let parent = listbox;
  let lastGroup: string | undefined;
  listbox.replaceChildren();
  for (const row of rows) {
    const group = groupOf(row);
    if (group !== lastGroup) {
      parent = group ? listbox.appendChild(createElement('div', { role: 'group', 'aria-label': group })) : listbox;
    }
    lastGroup = group;
    parent.append(row.element as HTMLElement);
  }
};

/** Draws the rows within `reach` of the one at index `middle`. CSS stands in for the others, which have one height. */
export const drawWindow = (
  listbox: HTMLElement,
  rows: Row[],
  middle: number,
  reach: number,
  highlighted: Row | undefined,
  depth: number,
  options: SelectOptions,
): void => {
  const start = rows[SHORT] ? Math.max(0, middle - reach) | 0 : 0;
  const drawn = rows[SHORT] ? rows.slice(start, middle + reach) : rows;
  const choices = rows.filter((row) => row.option || !row.disabled);
  const groupOf = (row: Row): string | undefined => (options.drilldown ? undefined : row.path[0]);
  listbox.style.setProperty('--_before', `${start}`);
  listbox.style.setProperty('--_after', `${rows.length - start - drawn.length}`);

  for (const row of drawn) {
    const { option, label, path, disabled } = row;
    const isTitle = !option && disabled;
    setAttributes(
      (row.element ??= createElement('div', {}, label || options.placeholder || '-')),
      isTitle
        ? { class: 'MenuGroup__title', 'aria-hidden': true }
        : {
            class: `MenuItem${row === highlighted ? ' is-highlighted' : ''}`,
            role: 'option',
            'aria-selected': !!option?.selected,
            'aria-disabled': disabled || null,
            'aria-setsize': choices.length,
            'aria-posinset': choices.indexOf(row) + 1,
            'aria-description': option ? null : options.submenuLabel,
            'data-x-submenu': option ? null : label,
            'data-x-path': path.slice(groupOf(row) ? 1 : depth).join(' / ') || null,
          },
    );
  }
  arrange(listbox, drawn, groupOf);
};
