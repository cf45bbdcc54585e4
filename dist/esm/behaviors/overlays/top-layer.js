import { isConnected, matches, native } from "../../core/dom.js";
function setPopoverOpen(popover, isOpen) {
  if (!isConnected(popover) || !matches(popover, "[popover]") || matches(popover, ":popover-open") === isOpen) return;
  if (isOpen) native(popover).showPopover();
  else native(popover).hidePopover();
}
export {
  setPopoverOpen
};
//# sourceMappingURL=top-layer.js.map
