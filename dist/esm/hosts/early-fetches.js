import { closest, matches } from "../core/dom.js";
function refuseEarlyFetches(selector) {
  function refuse(event) {
    if (closest(event.composedPath()[0], selector)) event.preventDefault();
  }
  function conceal(event) {
    const link = closest(event.composedPath()[0], selector);
    if (matches(link, "[wire\\:navigate\\.hover],[preload],[preload] *,[hx-preload]")) event.stopImmediatePropagation();
  }
  for (const name of ["turbo:before-prefetch", "up:link:preload"]) addEventListener(name, refuse, true);
  for (const name of ["mouseenter", "mouseover"]) document.addEventListener(name, conceal, true);
}
export {
  refuseEarlyFetches
};
//# sourceMappingURL=early-fetches.js.map
