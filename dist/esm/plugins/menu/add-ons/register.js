import { queryAll } from "../../../core/dom.js";
import { GENERATED } from "../../../core/morph.js";
import { addOns } from "../instance.js";
import { menus } from "../menu.js";
function authored(selector) {
  return `:is(${selector}):not(${GENERATED} *)`;
}
function register(root, name, addOn) {
  addOns.set(name, addOn);
  for (const menu of queryAll(root, ".Menu")) menus.getInstance(menu)?.sync();
}
export {
  authored,
  register
};
//# sourceMappingURL=register.js.map
