import { isEnabled, rowsNamed, searchRows } from "../../behaviors/lists/list.js";
import { attributeOf, closest, native, query, queryEvery } from "../../core/dom.js";
const NO_PATH = [];
const MOST_TWINS = 20;
class OptionRow {
  constructor(options, index) {
    this.kind = "option";
    this.options = options;
    this.index = index;
    this.path = NO_PATH;
  }
  get option() {
    this.known ??= this.options[this.index];
    return this.known;
  }
  get label() {
    return this.option.label;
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
function isLocked(option) {
  return closest(option, "option[disabled],optgroup[disabled]") !== null;
}
function readRows(select) {
  const options = native(select).querySelectorAll("option");
  const { length } = options;
  const rows = [];
  for (let index = 0; index < length; index++) rows.push(new OptionRow(options, index));
  if (!query(select, "optgroup,[hidden],[class],[style],[disabled],[data-x-path]")) return rows;
  const hidden = hiddenOptions(select);
  return rows.filter(({ option }) => !hidden.has(option)).map((row) => Object.assign(row, { path: pathOf(row.option), isDisabled: isLocked(row.option) }));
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
  if (text === "") return { rows: drilldown ? withLevels(onLevel, level) : onLevel };
  const hits = searchRows(onLevel, text);
  const enabled = hits.filter(isEnabled);
  const best = rowsNamed(enabled.slice(0, MOST_TWINS), text)[0] ?? enabled[0];
  if (drilldown || all.every((row) => row.path.length === 0)) return { rows: hits, best };
  const found = new Set(hits);
  return { rows: onLevel.filter((row) => found.has(row)), best };
}
export {
  OptionRow,
  findRows,
  isLocked,
  readRows
};
//# sourceMappingURL=rows.js.map
