// The checkboxes of a table's column.
import { closest, query, textOf } from '../../core/dom.js';

/** Each row's cells by the column that they start in, which spans move away from `cellIndex`. */
function gridOf(table: HTMLTableElement): HTMLTableCellElement[][] {
  let section: Element | null = null;
  /** For each column, the row at which it is free again. */
  let freeAt: number[] = [];
  return Array.from(table.rows, (row, index) => {
    if (row.parentElement !== section) freeAt = [];
    section = row.parentElement;
    const cells: HTMLTableCellElement[] = [];
    let column = 0;
    for (let cell = row.cells.item(0), at = 1; cell; cell = row.cells.item(at++)) {
      while ((freeAt[column] ?? 0) > index) column++;
      cells[column] = cell;
      const end = cell.rowSpan === 0 ? Infinity : index + cell.rowSpan;
      for (let left = cell.colSpan; left > 0; left--) freeAt[column++] = end;
    }
    return cells;
  });
}

/** The enabled checkboxes in the column of `header`, or in the first, without those of a table inside a cell. */
export function boxesIn(table: HTMLTableElement, header: Element | null): HTMLInputElement[] {
  const top = closest<HTMLTableCellElement>(header, 'th,td');
  const hasSpans = query(table, '[rowspan],[colspan]') !== null;
  const grid: ArrayLike<HTMLTableCellElement>[] = hasSpans
    ? gridOf(table)
    : Array.from(table.rows, ({ cells }) => cells);
  const headerRow = grid[closest<HTMLTableRowElement>(top, 'tr')?.rowIndex ?? -1];
  const column = top && headerRow ? Array.from(headerRow).indexOf(top) : 0;
  return grid.flatMap((cells) => {
    const cell = cells[column];
    const box = cell?.colSpan === 1 ? query<HTMLInputElement>(cell, '[type=checkbox]:enabled') : null;
    return box && closest(box, 'th,td') === cell ? [box] : [];
  });
}

/** By its row and section alone: a whole table may wait in a hidden tab. */
export function isRowShown(box: Element): boolean {
  const row = closest(box, 'tr');
  return [row, row?.parentElement].every((part) => {
    const style = part && getComputedStyle(part);
    return style?.display !== 'none' && style?.visibility !== 'collapse';
  });
}

/** What a checkbox stands for. One without a value is known only by its row. */
function meaningOf(box: HTMLInputElement): string {
  return JSON.stringify([box.name, box.value, box.hasAttribute('value') ? '' : textOf(closest(box, 'tr'))]);
}

/** A morph may give a checked box another row's value. The result puts the checks back on what they stood for. */
export function createCheckKeeper(): (boxes: HTMLInputElement[]) => void {
  let checked = new Map<HTMLInputElement, string>();
  return (boxes) => {
    const hasMoved = [...checked].some(([box, meaning]) => box.checked && meaningOf(box) !== meaning);
    const meanings = new Set(checked.values());
    if (hasMoved) for (const box of boxes) box.checked = meanings.has(meaningOf(box));
    checked = new Map(boxes.filter((box) => box.checked).map((box) => [box, meaningOf(box)]));
  };
}
