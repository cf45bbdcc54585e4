import { addAttributes, closest, native } from "../../../core/dom.js";
import { on } from "../../../core/events.js";
import { flag, words } from "../../../core/options.js";
import { partsOf } from "../parts.js";
import { defineAddOn } from "./define.js";
const dragSchema = { draggable: flag(false), dragLabel: words("Move with the arrow keys") };
const STEP = 16;
const KEY_MOVES = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP]
};
function makeDraggable(dialog, options, { signal }) {
  const [header] = partsOf(dialog, ".ModalHeader");
  const [surface] = partsOf(dialog, ".ModalDialog");
  if (!header || !surface || !options().draggable) return;
  native(header).classList.add("is-draggable");
  addAttributes(header, { tabindex: 0, role: "group", "aria-label": options().dragLabel });
  const { style } = native(surface);
  const box = () => native(surface).getBoundingClientRect();
  function putBack() {
    style.margin = "";
    style.inset = "";
  }
  function moveTo(x, y) {
    putBack();
    style.margin = "0";
    style.left = `${Math.max(0, Math.min(x, dialog.clientWidth - box().width)) - box().x}px`;
    style.top = `${Math.max(0, Math.min(y, dialog.clientHeight - box().height)) - box().y}px`;
  }
  putBack();
  on(window, "resize", signal, putBack);
  let grab = { x: 0, y: 0 };
  on(header, "pointerdown", signal, (event) => {
    if (event.button !== 0 || closest(event.target, "button,a,input,select,label")) return;
    grab = { x: event.x - box().x, y: event.y - box().y };
    native(header).setPointerCapture(event.pointerId);
  });
  on(header, "pointermove", signal, (event) => {
    const isDragging = event.target === header && native(header).hasPointerCapture(event.pointerId);
    if (isDragging) moveTo(event.x - grab.x, event.y - grab.y);
  });
  on(header, "keydown", signal, (event) => {
    const move = KEY_MOVES[event.key];
    if (!move || event.target !== header || event.altKey) return;
    event.preventDefault();
    moveTo(box().x + move[0], box().y + move[1]);
  });
}
const ModalDrag = defineAddOn("modalDrag", ".Modal[data-x-draggable]", dragSchema, makeDraggable);
export {
  ModalDrag
};
//# sourceMappingURL=drag.js.map
