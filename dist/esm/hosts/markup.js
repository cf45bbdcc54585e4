import { closest, query } from "../core/dom.js";
const ROOT_REWRITTEN = "livewire:navigated";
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
  ROOT_REWRITTEN,
  swapsById,
  valuesAround,
  withHtmx
};
//# sourceMappingURL=markup.js.map
