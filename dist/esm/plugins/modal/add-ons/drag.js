import { addAttributes } from "../../../core/dom.js";
import { on } from "../../../core/events.js";
import { flag, text } from "../../../core/options.js";
import { partsOf } from "../parts.js";
import { defineAddOn } from "./define.js";
const schema = { draggable: flag(false), dragLabel: text("Move with the arrow keys") };
const STEP = 16;
const ModalDrag = defineAddOn("modalDrag", schema, (dialog, options, signal) => {
  const header = partsOf(dialog, ".ModalHeader")[0];
  const surface = partsOf(dialog, ".ModalDialog")[0];
  if (!header || !surface || !options().draggable) return;
  header.classList.add("is-draggable");
  addAttributes(header, { tabindex: 0, role: "group", "aria-label": options().dragLabel });
  const { style } = surface;
  const box = () => surface.getBoundingClientRect();
  const moveTo = (x, y) => {
    style.margin = "0";
    style.inset = "";
    style.left = `${Math.max(0, Math.min(x, dialog.clientWidth - box().width)) - box().x}px`;
    style.top = `${Math.max(0, Math.min(y, dialog.clientHeight - box().height)) - box().y}px`;
  };
  style.margin = style.inset = "";
  on(window, "resize", signal, () => style.margin = style.inset = "");
  let grabX;
  let grabY;
  on(header, "pointerdown", signal, (event) => {
    if (event.button || event.target.closest("button,a,input,select,label")) return;
    grabX = event.x - box().x;
    grabY = event.y - box().y;
    header.setPointerCapture(event.pointerId);
  });
  on(header, "pointermove", signal, (event) => {
    if (event.target === header && header.hasPointerCapture(event.pointerId)) moveTo(event.x - grabX, event.y - grabY);
  });
  on(header, "keydown", signal, (event) => {
    const step = (direction) => event.key === `Arrow${direction}` ? STEP : 0;
    if (event.target !== header || event.altKey || !/^Arrow/.test(event.key)) return;
    event.preventDefault();
    moveTo(box().x + step("Right") - step("Left"), box().y + step("Down") - step("Up"));
  });
});
export {
  ModalDrag
};
//# sourceMappingURL=drag.js.map
