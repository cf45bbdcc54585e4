import { createElement, queryAll, setAttributes } from '../../core/dom.js';
import type { SelectOptions } from './options.js';
import type { Row } from './rows.js';

/** A list of up to this many rows is drawn whole. */
const SHORT = 40;

/** Less than any row's height, in pixels. */
const LEAST_HEIGHT = 32;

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

/** Draws a screenful of rows around the one at index `middle`. CSS stands in for the others, which have one height. */
export const drawWindow = (
  listbox: HTMLElement,
  rows: Row[],
  middle: number,
  highlighted: Row | undefined,
  depth: number,
  options: SelectOptions,
): void => {
  const count = rows[SHORT] ? (innerHeight / LEAST_HEIGHT + 2) | 0 : SHORT;
  const start = Math.max(0, Math.min((middle - count / 2) | 0, rows.length - count));
  const drawn = rows.slice(start, start + count);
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
