import { INVALID, SUMMARY } from "../../behaviors/fields/errors.js";
import { closest, queryAll } from "../../core/dom.js";
const TRIGGERS = "[data-x-toggle=modal],[data-x-dismiss=modal],[commandfor]";
const TITLE = ".ModalHeader__title";
const SCROLLER = ".ModalBody,.ScrollView>*";
const ERRORS = `${SUMMARY},${INVALID}`;
function isOwn(dialog, element) {
  return closest(element, "dialog") === dialog;
}
function partsOf(dialog, selector) {
  return queryAll(dialog, selector).filter((part) => isOwn(dialog, part));
}
export {
  ERRORS,
  SCROLLER,
  TITLE,
  TRIGGERS,
  isOwn,
  partsOf
};
//# sourceMappingURL=parts.js.map
