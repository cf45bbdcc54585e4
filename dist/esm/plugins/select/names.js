import { isChoice, nameKey } from "../../behaviors/lists/list.js";
function indexBy(rows, keyOf) {
  const index = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const key = keyOf(row);
    const earlier = index.get(key);
    if (earlier?.value !== row.value) index.set(key, earlier === void 0 ? row : null);
  }
  return index;
}
function findByName(all) {
  const rows = all.filter((row) => isChoice(row) && row.value !== "");
  const byLabel = indexBy(rows, ({ label }) => label);
  const byKey = indexBy(rows, ({ label }) => nameKey(label));
  const byValue = indexBy(rows, ({ value }) => value);
  return (name) => {
    const row = byLabel.get(name) ?? byKey.get(nameKey(name));
    return row === void 0 ? byValue.get(name) : row;
  };
}
function newRow(name) {
  return { kind: "option", label: name, value: name, path: [] };
}
function withoutRepeats(names, find) {
  const firsts = /* @__PURE__ */ new Map();
  for (const name of names) {
    const key = find(name) ?? nameKey(name);
    if (!firsts.has(key)) firsts.set(key, name);
  }
  return [...firsts.values()];
}
export {
  findByName,
  newRow,
  withoutRepeats
};
//# sourceMappingURL=names.js.map
