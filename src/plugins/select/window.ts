import { createElement, setAttributes } from '../../core/dom.js';
import type { SelectOptions } from './options.js';
import type { Row } from './rows.js';

/** A list of up to this many rows is drawn whole. */
const SHORT = 40;

/** Less than any row's height, in pixels. */
const LEAST_HEIGHT = 32;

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
  let parent = listbox;
  let lastGroup: string | undefined;
  listbox.replaceChildren();
  listbox.style.setProperty('--_before', `${start}`);
  listbox.style.setProperty('--_after', `${rows.length - start - drawn.length}`);

  for (const row of drawn) {
    const { option, label, path, disabled } = row;
    const isTitle = !option && disabled;
    const group = options.drilldown ? undefined : path[0];
    if (group !== lastGroup) {
      parent = group ? listbox.appendChild(createElement('div', { role: 'group', 'aria-label': group })) : listbox;
    }
    lastGroup = group;
    setAttributes(
      parent.appendChild((row.element ??= createElement('div', {}, label || options.placeholder || '-'))),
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
            'data-x-path': path.slice(group ? 1 : depth).join(' / ') || null,
          },
    );
  }
};
