import { closest, query } from "../core/dom.js";
function withHtmx(...names) {
  return names.map((name) => `[hx-${name}],[data-hx-${name}]`).join();
}
function valuesAround(element) {
  const spellings = ["", "\\:append", "\\:inherited", "\\:inherited\\:append"].map((suffix) => `vals${suffix}`);
  return closest(element, `${withHtmx("vars", ...spellings)},[up-params]`);
}
function swapsById() {
  return ["htmx", "Turbo", "up"].some((name) => name in window) || query(document, withHtmx("get", "post", "boost")) !== null;
}
export {
  swapsById,
  valuesAround,
  withHtmx
};
//# sourceMappingURL=markup.js.map
