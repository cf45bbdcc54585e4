import { emit } from "../core/events.js";
const createToggle = (name, element, enter) => {
  let opening;
  let wanted = false;
  let announceEnd;
  const isOpen = () => opening?.signal.aborted === false;
  const setOpen = (open, detail = {}, forced) => {
    if (wanted === open) return;
    wanted = open;
    announceEnd?.();
    if (wanted === isOpen()) return;
    if (!emit(element, (open ? "show." : "hide.") + name, detail, !forced)) wanted = isOpen();
    if (wanted === isOpen()) return;
    const announce = announceEnd = () => {
      announceEnd = void 0;
      emit(element, (open ? "shown." : "hidden.") + name, detail);
    };
    if (open) enter((opening = new AbortController()).signal, detail);
    else opening?.abort(detail);
    void Promise.allSettled(element.getAnimations().map((animation) => animation.finished)).then(() => {
      if (announceEnd === announce) announce();
    });
  };
  return [setOpen, isOpen];
};
export {
  createToggle
};
//# sourceMappingURL=toggle.js.map
