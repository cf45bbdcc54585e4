import { fold } from "../../behaviors/typeahead.js";
import { queryAll } from "../../core/dom.js";
const readRows = (select) => queryAll(select, "option:not([hidden],[hidden]>*)").map((option) => {
  const group = option.parentNode;
  const path = option.getAttribute("data-x-path") ?? group.getAttribute("data-x-path");
  return {
    label: option.label,
    path: path?.match(/[^/]+/g) ?? (group.label ? [group.label] : []),
    option,
    disabled: option.disabled || group.disabled
  };
});
const rowsToList = (all, level, wanted, drilldown) => {
  const rows = [];
  const levels = /* @__PURE__ */ new Set();
  let lastGroup;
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
export {
  readRows,
  rowsToList
};
//# sourceMappingURL=rows.js.map
