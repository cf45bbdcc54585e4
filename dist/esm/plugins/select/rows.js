import { searchRows } from "../../behaviors/list/list.js";
import { attributeOf, closest, query, queryEvery } from "../../core/dom.js";
const NO_PATH = [];
class OptionRow {
  kind = "option";
  option;
  label;
  path;
  isDisabled;
  constructor(option, path, isDisabled) {
    this.option = option;
    this.label = option.label;
    this.path = path;
    this.isDisabled = isDisabled;
  }
  get value() {
    return this.option.value;
  }
  get description() {
    return attributeOf(this.option, "data-x-description") ?? void 0;
  }
  get image() {
    return attributeOf(this.option, "data-x-image") ?? void 0;
  }
  get keywords() {
    return attributeOf(this.option, "data-x-keywords") ?? void 0;
  }
}
function pathOf(option) {
  const group = closest(option, "optgroup");
  const path = attributeOf(option, "data-x-path") ?? (group && attributeOf(group, "data-x-path"));
  return path?.match(/[^/]+/g) ?? (group && group.label !== "" ? [group.label] : NO_PATH);
}
function hiddenOptions(select) {
  const hidden = queryEvery(select, "[hidden],[class],[style]").filter(
    (part) => part.hidden !== false || getComputedStyle(part).display === "none"
  );
  return new Set(hidden.flatMap((part) => [part, ...queryEvery(part, "option")]));
}
function readRows(select) {
  const options = Array.from(select.options);
  if (!query(select, "optgroup,[hidden],[class],[style],[disabled],[data-x-path]")) {
    return options.map((option) => new OptionRow(option, NO_PATH, false));
  }
  const hidden = hiddenOptions(select);
  return options.filter((option) => !hidden.has(option)).map(
    (option) => new OptionRow(option, pathOf(option), closest(option, "option[disabled],optgroup[disabled]") !== null)
  );
}
function withTitles(rows) {
  return rows.flatMap((row, index) => {
    const [label] = row.path;
    const isFirst = label !== void 0 && label !== rows[index - 1]?.path[0];
    return isFirst ? [{ kind: "title", label, value: "", path: row.path }, row] : [row];
  });
}
function withLevels(rows, level) {
  const below = /* @__PURE__ */ new Set();
  return rows.flatMap((row) => {
    const label = row.path[level.length];
    if (label === void 0) return [row];
    if (below.has(label)) return [];
    below.add(label);
    return [{ kind: "level", label, value: "", path: level }];
  });
}
function findRows(all, level, text, drilldown) {
  const onLevel = level.length === 0 ? all : all.filter((row) => level.every((name, depth) => row.path[depth] === name));
  const hasGroups = !drilldown && all.some((row) => row.path.length > 0);
  if (text === "") {
    if (drilldown) return { rows: withLevels(onLevel, level) };
    return { rows: hasGroups ? withTitles(onLevel) : onLevel };
  }
  const hits = searchRows(onLevel, text);
  if (!hasGroups) return { rows: hits };
  const found = new Set(hits);
  return {
    rows: withTitles(onLevel.filter((row) => found.has(row))),
    best: hits.find((row) => row.isDisabled !== true)
  };
}
export {
  OptionRow,
  findRows,
  readRows
};
//# sourceMappingURL=rows.js.map
