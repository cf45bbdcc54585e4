import { closest, matches, native } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
const KEY_DIRECTIONS = {
  ArrowUp: -1,
  PageUp: -1,
  Home: -1,
  ArrowDown: 1,
  PageDown: 1,
  End: 1,
  " ": 1
};
function scrollsInside(event, direction) {
  return event.composedPath().some((node) => {
    if (!(node instanceof Element) || matches(node, "html,body")) return false;
    const { scrollTop, scrollHeight, clientHeight } = native(node);
    const room = direction < 0 ? scrollTop : scrollHeight - clientHeight - scrollTop;
    return room >= 1 && /auto|scroll/.test(getComputedStyle(node).overflowY);
  });
}
function holdPosition(signal) {
  const position = { left: scrollX, top: scrollY, behavior: "instant" };
  on(window, "scroll", signal, () => scrollTo(position));
  const refuseWheel = (event) => {
    const isVertical = Math.abs(event.deltaY) > Math.abs(event.deltaX) && !event.shiftKey && !event.ctrlKey;
    if (isVertical && !scrollsInside(event, event.deltaY)) event.preventDefault();
  };
  on(window, "wheel", signal, refuseWheel, { passive: false });
  on(window, "keydown", signal, (event) => {
    const direction = KEY_DIRECTIONS[event.key];
    const hasUseForKey = event.key === " " ? "button,summary," : "";
    const isControl = closest(event.composedPath()[0], `${hasUseForKey}input,select,textarea,[controls],:read-write`);
    if (direction !== void 0 && !isControl && !scrollsInside(event, event.shiftKey ? -1 : direction)) {
      event.preventDefault();
    }
  });
}
function hideOverflow(signal) {
  const html = document.documentElement;
  const scroller = getComputedStyle(html).overflow === "visible" ? document.body : html;
  const animation = scroller.animate({ overflow: "hidden" }, { fill: "forwards" });
  animation.persist();
  onAbort(signal, () => animation.cancel());
}
function lockScroll(signal) {
  if (innerWidth > document.documentElement.clientWidth) holdPosition(signal);
  else hideOverflow(signal);
}
export {
  lockScroll
};
//# sourceMappingURL=scroll-lock.js.map
