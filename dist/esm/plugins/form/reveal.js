import { REFUSED } from "../../behaviors/fields/errors.js";
import {
  addAttributes,
  attributeOf,
  closest,
  contains,
  matches,
  native,
  parentOf,
  queryAll,
  rootOf,
  setAttributes
} from "../../core/dom.js";
import { idsIn } from "../../core/ids.js";
import { byId } from "../../core/target.js";
const CLOSED_MODAL = "dialog.Modal:not([open])";
const PANES = ".TabsPane,[role=tabpanel]";
const TAB_MARK = "data-oriel-errors";
function around(element, selector) {
  const box = closest(parentOf(element), selector);
  return box ? [...around(box, selector), box] : [];
}
function openDetails(element) {
  for (const details of around(element, "details")) addAttributes(details, { open: "" });
}
function unhide(element) {
  for (const box of around(element, `[hidden]:not(${PANES},.RepeaterRow)`)) setAttributes(box, { hidden: null });
  for (const box of around(element, `:is([style],.d-none):not(${PANES},.RepeaterRow,dialog,[popover])`)) {
    const { style, classList } = native(box);
    if (style.display === "none") style.removeProperty("display");
    if (getComputedStyle(box).display === "none") classList.remove("d-none");
  }
}
function unfold(controls, messages) {
  [...controls, ...messages].reverse().forEach(openDetails);
  controls.forEach(unhide);
}
function selectTabs(element) {
  for (const pane of around(element, `:is(${PANES})[hidden]`)) {
    native(pane).dispatchEvent(new Event("beforematch", { bubbles: true }));
  }
}
function markTabs(form, errors, message) {
  const panes = new Set(errors.flatMap((error) => around(error, PANES)));
  for (const tab of queryAll(rootOf(form), "[role=tab][aria-controls]")) {
    const pane = byId(tab, idsIn(tab, "aria-controls")[0] ?? "");
    if (pane && panes.has(pane)) {
      addAttributes(tab, { [TAB_MARK]: true, "aria-description": message });
    } else if (matches(tab, `[${TAB_MARK}]`) && isDoneWith(form, pane)) {
      setAttributes(tab, { [TAB_MARK]: null });
      if (attributeOf(tab, "aria-description") === message) setAttributes(tab, { "aria-description": null });
    }
  }
}
function isDoneWith(form, pane) {
  return !pane || contains(form, pane) || !matches(pane, `:has([${REFUSED}]),[${REFUSED}] *`);
}
function reveal(element) {
  selectTabs(element);
  openDetails(element);
  unhide(element);
  for (const overlay of around(element, `${CLOSED_MODAL},[popover]:not(:popover-open)`)) {
    if (overlay instanceof HTMLDialogElement) overlay.showModal();
    else native(overlay).showPopover();
  }
}
export {
  CLOSED_MODAL,
  markTabs,
  openDetails,
  reveal,
  selectTabs,
  unfold
};
//# sourceMappingURL=reveal.js.map
