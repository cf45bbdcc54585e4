import { attributeOf } from "../../core/dom.js";
const INDEXED = /^(.+)[-[](\d+)(?:-|]\[)[^\]]/;
function rowNumbersOf(fields) {
  const lists = /* @__PURE__ */ new Map();
  const numbers = /* @__PURE__ */ new Map();
  for (const field of fields) {
    const [, list, index] = INDEXED.exec(attributeOf(field.controls[0], "name") ?? "") ?? [];
    if (list === void 0 || index === void 0) continue;
    const rows = lists.get(list) ?? /* @__PURE__ */ new Map();
    const number = rows.get(index) ?? rows.size + 1;
    lists.set(list, rows.set(index, number));
    numbers.set(field, number);
  }
  return numbers;
}
export {
  rowNumbersOf
};
//# sourceMappingURL=rows.js.map
