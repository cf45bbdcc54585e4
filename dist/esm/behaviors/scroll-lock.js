import { onAbort } from "../core/events.js";
const lockScroll = (signal) => {
  const html = document.documentElement;
  const hasScrollbar = innerWidth > html.clientWidth;
  const hold = (element, style) => {
    const animation = element.animate(style, { fill: "forwards", delay: +hasScrollbar });
    animation.persist();
    onAbort(signal, () => animation.cancel());
  };
  if (hasScrollbar) hold(html, { scrollbarGutter: "stable" });
  hold(getComputedStyle(html).overflow === "visible" ? document.body : html, { overflow: "hidden" });
};
export {
  lockScroll
};
//# sourceMappingURL=scroll-lock.js.map
