import { matches, native } from "../../core/dom.js";
import { defineInstances } from "../../core/instances.js";
import { languages } from "../../core/language-store.js";
import { langAt } from "../../core/languages.js";
import { GENERATED } from "../../core/morph.js";
import { createSelect } from "./instance.js";
import { schema } from "./options.js";
const SELECTS = "[data-x-toggle=select]";
const selects = defineInstances("select", "select", schema, createSelect);
const connected = /* @__PURE__ */ new WeakMap();
function connectSelect(select) {
  if (matches(select, SELECTS)) {
    const language = `${langAt(select)} of ${languages.size}`;
    const isTranslated = connected.get(select) !== language;
    connected.set(select, language);
    const instance = selects.getInstance(select);
    if (!instance) selects.getOrCreateInstance(select);
    else if (isTranslated || !matches(native(select).nextElementSibling, GENERATED)) instance.sync();
  } else if (connected.delete(select)) {
    selects.getInstance(select)?.dispose();
  }
}
const Select = {
  ...selects,
  markup: SELECTS,
  attributeFilter: ["data-x-toggle"],
  connect: { [`${SELECTS},[data-oriel-replaced]`]: connectSelect }
};
export {
  SELECTS,
  Select
};
//# sourceMappingURL=select.js.map
