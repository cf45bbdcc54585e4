import { fold } from '../../behaviors/typeahead.js';
import { queryAll } from '../../core/dom.js';

/** An option; or without one, the title of a group if it is disabled, and else the way into a level. */
export interface Row {
  label: string;
  path: string[];
  option?: HTMLOptionElement;
  disabled?: boolean;
  /** Kept from the first search on. */
  folded?: string;
  /** Made when the row first comes into view. */
  element?: HTMLElement;
}

export const readRows = (select: HTMLSelectElement): Row[] =>
  queryAll<HTMLOptionElement>(select, 'option:not([hidden],[hidden]>*)').map((option) => {
    const group = option.parentNode as HTMLOptGroupElement;
    const path = option.getAttribute('data-x-path') ?? group.getAttribute('data-x-path');
    return {
      label: option.label,
      path: path?.match(/[^/]+/g) ?? (group.label ? [group.label] : []),
      option,
      disabled: option.disabled || group.disabled,
    };
  });

/** What the list holds on a level, for a folded search text. */
export const rowsToList = (all: Row[], level: string[], wanted: string, drilldown: boolean): Row[] => {
  const rows: Row[] = [];
  const levels = new Set<string>();
  let lastGroup: string | undefined;
  for (const row of all) {
    if (level[0] && level.some((name, depth) => row.path[depth] !== name)) continue;
    if (wanted && !(row.folded ??= fold(row.label)).includes(wanted)) continue;
    const label = row.path[level.length];
    if (label && drilldown && !wanted) {
      if (!levels.has(label)) rows.push({ label, path: level });
      levels.add(label);
    } else {
      if (label && !drilldown && label !== lastGroup) rows.push({ label, path: row.path, disabled: true });
      lastGroup = label;
      rows.push(row);
    }
  }
  return rows;
};
