import { rootOf } from "../../core/dom.js";
import { on } from "../../core/events.js";
const GRACE = 100;
const watchLeaving = (trigger, tip, signal, onLeave) => {
  const check = () => {
    const isInUse = [trigger, tip].some((part) => part.matches(":hover,:focus-visible,:has(:focus-visible)"));
    if (!signal.aborted && (!isInUse || trigger.matches("[aria-haspopup][aria-expanded=true]"))) onLeave();
  };
  for (const name of ["pointerout", "focusout", "click"]) {
    on(rootOf(tip), name, signal, () => setTimeout(check, GRACE), true);
  }
};
const watchOutside = (trigger, tip, signal, onOutside) => {
  const check = ({ type, target }) => {
    if (trigger.contains(target) || tip.contains(target)) return;
    if (type === "pointerdown" || target.matches(":focus-visible")) onOutside();
  };
  for (const name of ["pointerdown", "focusin"]) on(rootOf(tip), name, signal, check, true);
};
export {
  watchLeaving,
  watchOutside
};
//# sourceMappingURL=leaving.js.map
