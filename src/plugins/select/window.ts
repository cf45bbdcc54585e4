import { createElement, setAttributes } from '../../core/dom.js';
import type { SelectOptions } from './options.js';
import type { Row } from './rows.js';

/** How many rows exist at a time. CSS stands in for the others, which all have one height. */
const WINDOW = 40;

/** Draws the rows around the one at index `middle`. */
export function drawWindow(
  listbox: HTMLElement,
  rows: Row[],
  middle: number,
  highlighted: Row | undefined,
  depth: number,
  options: SelectOptions,
): void {
  const start = Math.max(0, Math.min((middle | 0) - WINDOW / 2, rows.length - WINDOW));
  const drawn = rows.slice(start, start + WINDOW);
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
}
