import { matches, native } from "../../core/dom.js";
import { defineInstances } from "../../core/instances.js";
import { GENERATED } from "../../core/morph.js";
import { createSelect } from "./instance.js";
import { schema } from "./options.js";
const SELECTS = "[data-x-toggle=select]";
const selects = defineInstances("select", "select", schema, createSelect);
const connected = /* @__PURE__ */ new WeakSet();
function connectSelect(select) {
  if (matches(select, SELECTS)) {
    connected.add(select);
    const instance = selects.getInstance(select);
    if (!instance) selects.getOrCreateInstance(select);
    else if (!matches(native(select).nextElementSibling, GENERATED)) instance.sync();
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
