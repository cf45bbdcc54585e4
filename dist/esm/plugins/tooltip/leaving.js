import { contains, matches, rootOf } from "../../core/dom.js";
import { CAPTURE, on } from "../../core/events.js";
const GRACE = 100;
function watchLeaving(trigger, tip, signal, onLeave) {
  function check() {
    const isInUse = [trigger, tip].some((part) => matches(part, ":hover,:focus-visible,:has(:focus-visible)"));
    const hasOpenedMore = matches(trigger, "[aria-haspopup][aria-expanded=true]");
    if (!signal.aborted && (!isInUse || hasOpenedMore)) onLeave();
  }
  on(rootOf(tip), ["pointerout", "focusout", "click"], signal, () => setTimeout(check, GRACE), CAPTURE);
}
function watchOutside(trigger, tip, signal, onOutside) {
  function check({ type, target }) {
    if (contains(trigger, target) || contains(tip, target)) return;
    if (type === "pointerdown" || matches(target, ":focus-visible")) onOutside();
  }
  on(rootOf(tip), ["pointerdown", "focusin"], signal, check, CAPTURE);
}
export {
  watchLeaving,
  watchOutside
};
//# sourceMappingURL=leaving.js.map
