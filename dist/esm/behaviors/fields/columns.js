import { closest, query, textOf } from "../../core/dom.js";
function gridOf(table) {
  let section = null;
  let freeAt = [];
  return Array.from(table.rows, (row, index) => {
    if (row.parentElement !== section) freeAt = [];
    section = row.parentElement;
    const cells = [];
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
function boxesIn(table, header) {
  const top = closest(header, "th,td");
  const hasSpans = query(table, "[rowspan],[colspan]") !== null;
  const grid = hasSpans ? gridOf(table) : Array.from(table.rows, ({ cells }) => cells);
  const headerRow = grid[closest(top, "tr")?.rowIndex ?? -1];
  const column = top && headerRow ? Array.from(headerRow).indexOf(top) : 0;
  return grid.flatMap((cells) => {
    const cell = cells[column];
    const box = cell?.colSpan === 1 ? query(cell, "[type=checkbox]:enabled") : null;
    return box && closest(box, "th,td") === cell ? [box] : [];
  });
}
function isRowShown(box) {
  const row = closest(box, "tr");
  return [row, row?.parentElement].every((part) => {
    const style = part && getComputedStyle(part);
    return style?.display !== "none" && style?.visibility !== "collapse";
  });
}
function meaningOf(box) {
  return JSON.stringify([box.name, box.value, box.hasAttribute("value") ? "" : textOf(closest(box, "tr"))]);
}
function createCheckKeeper() {
  let checked = /* @__PURE__ */ new Map();
  return (boxes) => {
    const hasMoved = [...checked].some(([box, meaning]) => box.checked && meaningOf(box) !== meaning);
    const meanings = new Set(checked.values());
    if (hasMoved) for (const box of boxes) box.checked = meanings.has(meaningOf(box));
    checked = new Map(boxes.filter((box) => box.checked).map((box) => [box, meaningOf(box)]));
  };
}
export {
  boxesIn,
  createCheckKeeper,
  isRowShown
};
//# sourceMappingURL=columns.js.map
