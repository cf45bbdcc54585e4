import { native } from "../../core/dom.js";
import { emit, isAllowed } from "../../core/events.js";
function createToggle(name, element, enter) {
  let opening;
  let isWanted = false;
  let announceEnd;
  const isOpen = () => opening?.signal.aborted === false;
  const isAsWanted = () => isWanted === isOpen();
  function announceAfterAnimations(announce) {
    const animations = native(element).getAnimations();
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
      if (announceEnd === announce) announce();
    });
  }
  function request(shouldOpen, detail, canRefuse) {
    if (isWanted === shouldOpen) return;
    isWanted = shouldOpen;
    announceEnd?.();
    if (isAsWanted()) return;
    const [before, after] = shouldOpen ? ["show", "shown"] : ["hide", "hidden"];
    if (!canRefuse) emit(element, `${before}.${name}`, detail);
    else if (!isAllowed(element, `${before}.${name}`, detail)) isWanted = isOpen();
    if (isAsWanted()) return;
    const announce = () => {
      announceEnd = void 0;
      emit(element, `${after}.${name}`, detail);
    };
    announceEnd = announce;
    if (shouldOpen) {
      opening = new AbortController();
      enter(opening.signal, detail);
    } else {
      opening?.abort(detail);
    }
    announceAfterAnimations(announce);
  }
  return {
    get isOpen() {
      return isOpen();
    },
    open: (detail) => request(true, detail, true),
    close: (detail = {}) => request(false, detail, true),
    forceClose: (detail = {}) => request(false, detail, false)
  };
}
export {
  createToggle
};
//# sourceMappingURL=show-and-hide.js.map
