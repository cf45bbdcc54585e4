import { defineInstances } from "../../core/instances.js";
import { createSelect } from "./instance.js";
import { schema } from "./options.js";
const selects = defineInstances("select", "select", schema, createSelect);
let isWatching;
const watchSetter = ({ prototype }, name) => {
  const setter = Object.getOwnPropertyDescriptor(prototype, name)?.set;
  Object.defineProperty(prototype, name, {
    set(value) {
      setter?.call(this, value);
      selects.getInstance(this.closest("select"))?.sync();
    }
  });
};
const Select = {
  ...selects,
  connect: {
    "[data-x-toggle=select]"(select) {
      selects.getOrCreateInstance(select);
      if (isWatching) return;
      isWatching = true;
      watchSetter(HTMLSelectElement, "value");
      watchSetter(HTMLSelectElement, "selectedIndex");
      watchSetter(HTMLOptionElement, "selected");
    }
  }
};
export {
  Select
};
//# sourceMappingURL=select.js.map
