import { queryAll } from "../../core/dom.js";
const TITLE = ".ModalHeader__title";
const SCROLLER = ".ModalBody,.ScrollView>*";
const partsOf = (dialog, selector) => queryAll(dialog, selector).filter((part) => isOwn(dialog, part));
const isOwn = (dialog, element) => element.closest("dialog") === dialog;
export {
  SCROLLER,
  TITLE,
  isOwn,
  partsOf
};
//# sourceMappingURL=parts.js.map
