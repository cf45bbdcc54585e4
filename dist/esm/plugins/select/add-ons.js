import { shared } from "../../core/shared.js";
const addOns = shared("select add-ons", {});
export {
  addOns
};
//# sourceMappingURL=add-ons.js.map
