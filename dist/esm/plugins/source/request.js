import { pageDefaults, text } from "../../core/options.js";
const LIMIT = 500;
function textFrom(value) {
  return typeof value === "string" || typeof value === "number" ? String(value) : void 0;
}
function rowsFrom(given, path = []) {
  const item = typeof given === "object" ? given ?? {} : { value: given };
  const label = textFrom(item.label ?? item.text);
  if (Array.isArray(item.children))
    return item.children.flatMap((child) => rowsFrom(child, label === void 0 ? path : [label]));
  const value = textFrom(item.value ?? item.id);
  if (value === void 0) throw new Error("an item has neither a value nor an id");
  const [description, image] = [item.description, item.image].map(textFrom);
  return [
    { kind: "option", value, label: label ?? value, path, description, image, isDisabled: item.disabled === true }
  ];
}
function isAllowed({ origin }) {
  const allowed = pageDefaults("source", { origins: text() }).origins.split(/[\s,]+/);
  return origin === location.origin || allowed.includes(origin);
}
async function fetchPage(source, parameters, signal) {
  const address = new URL(source, document.baseURI);
  if (!isAllowed(address)) throw new Error(`${address.origin} is not among the source origins in oriel-config`);
  for (const [name, value] of Object.entries(parameters)) address.searchParams.set(name, value);
  const mode = address.origin === location.origin ? "same-origin" : "cors";
  const response = await fetch(address, { signal, mode, headers: { accept: "application/json" } });
  if (!response.ok) throw new Error(`the status is ${response.status}`);
  const answer = await response.json().catch(() => null);
  const items = Array.isArray(answer) ? answer : answer?.results;
  if (!Array.isArray(items)) throw new Error("the answer is no list in JSON");
  const rows = items.slice(0, LIMIT + 1).flatMap((item) => rowsFrom(item));
  return {
    rows: rows.slice(0, LIMIT),
    hasMore: answer?.pagination?.more === true && rows.length > 0,
    wasCut: rows.length > LIMIT
  };
}
export {
  LIMIT,
  fetchPage
};
//# sourceMappingURL=request.js.map
