import { attempt } from "../../core/warn.js";
const MOST_ITEMS = 500;
function isObject(value) {
  return typeof value === "object" && value !== null;
}
function at(owner, ...keys) {
  const follow = (key) => key.split(".").reduce((value, name) => isObject(value) ? value[name] : void 0, owner);
  return keys.map(follow).find((value) => value != null);
}
function textAt(item, ...keys) {
  const found = keys.map((key) => at(item, key)).find((value) => value != null && !isObject(value));
  return found === void 0 ? void 0 : String(found);
}
function isYes(value) {
  return value != null && !/^(false|0|)$/i.test(String(value));
}
function listFrom(value) {
  if (Array.isArray(value)) return value;
  const entries = isObject(value) ? Object.entries(value) : [];
  const isList = entries.length > 0 && entries.every(([key, item]) => /^\d+$/.test(key) && isObject(item));
  return isList ? entries.map(([, item]) => item) : void 0;
}
function parseJson(json) {
  const keepDigits = (_key, value, context) => typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER ? context?.source : value;
  return attempt(() => JSON.parse(json, keepDigits));
}
function readItem(item, keys) {
  if (!isObject(item)) return item == null ? {} : { value: String(item), label: String(item) };
  const isValueOwnData = item.label == null && textAt(item, "text", "name", "title") !== void 0;
  const valueKeys = isValueOwnData ? ["id", "value"] : ["value", "id"];
  const labelKeys = ["label", "text", "name", "title", "value"];
  const label = textAt(item, ...keys.sourceLabel === "" ? labelKeys : [keys.sourceLabel]);
  const value = textAt(item, ...keys.sourceValue === "" ? valueKeys : [keys.sourceValue]);
  return { label, value: value ?? (keys.needsValues ? void 0 : label) };
}
function readAnswer(answer, keys, maker) {
  if (answer === void 0) throw new Error("the answer is no list in JSON, nor any valid JSON");
  const items = listFrom(answer) ?? listFrom(at(answer, "results", "data"));
  if (!items) throw new Error('the answer is no list in JSON, and has none under "results" or "data"');
  const problems = /* @__PURE__ */ new Set();
  const noValue = "neither a value nor an id; name its key in data-x-source-value";
  let hasValues = false;
  function rowsFrom(item, path) {
    const { value, label } = readItem(item, keys);
    const children = listFrom(at(item, "children")) ?? [];
    if (children.length > 0 || value === void 0 && at(item, "children") !== void 0) {
      hasValues ||= children.length === 0;
      return children.flatMap((child) => rowsFrom(child, label === void 0 ? path : [...path, label]));
    }
    hasValues ||= value !== void 0;
    if (value === void 0) problems.add(`has an item with ${noValue}`);
    else if (label === void 0) problems.add("has an item with no label; name its key in data-x-source-label");
    const text = label ?? value;
    const isOffer = isYes(at(item, "create_id"));
    if (text === void 0 || isOffer && !maker) return [];
    const row = {
      kind: "option",
      label: text,
      value: value ?? text,
      path,
      description: textAt(item, "description"),
      image: textAt(item, "image"),
      isDisabled: value === void 0 || isYes(at(item, "disabled")),
      make: isOffer ? maker?.(value ?? text) : void 0
    };
    return [row];
  }
  const rows = items.slice(0, MOST_ITEMS + 1).flatMap((item) => rowsFrom(item, []));
  if (items.length > 0 && !hasValues) throw new Error(`its items have ${noValue}`);
  if (rows.length > MOST_ITEMS) problems.add(`was cut to ${MOST_ITEMS} items; send it in pages`);
  const next = at(answer, "next", "next_page_url", "links.next", "pagination.more", "more");
  const query = isYes(next) && rows.length > 0 ? /\?([^#]*)/.exec(String(next))?.[1] ?? "" : void 0;
  return {
    rows: rows.slice(0, MOST_ITEMS),
    next: query === void 0 ? void 0 : new URLSearchParams(query),
    problems
  };
}
export {
  parseJson,
  readAnswer
};
//# sourceMappingURL=answer.js.map
