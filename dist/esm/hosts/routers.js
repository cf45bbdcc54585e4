import { CAPTURE, on } from "../core/events.js";
function sendRoutersToTheBack() {
  const ofHtmx = window.onpopstate;
  window.onpopstate = null;
  window.onpopstate = ofHtmx;
  const turbo = window.Turbo?.session?.history;
  if (turbo?.started !== true || !turbo.onPopState) return;
  removeEventListener("popstate", turbo.onPopState);
  addEventListener("popstate", turbo.onPopState);
}
function claimTraversals({ isInUse, claim, onLeave, beforeOverwrite }) {
  let isClaimed = false;
  const onPopState = (event) => {
    isClaimed = claim();
    if (isClaimed) event.stopImmediatePropagation();
  };
  on(window, "popstate", void 0, onPopState, CAPTURE);
  for (const name of ["htmx:beforeHistoryUpdate", "htmx:before:history:update"]) {
    document.addEventListener(name, beforeOverwrite);
  }
  document.addEventListener("htmx:before:history:restore", (event) => {
    if (isClaimed) event.preventDefault();
  });
  window.navigation?.addEventListener("navigate", (heard) => {
    const event = heard;
    if (!event.destination.sameDocument) return onLeave();
    if (event.navigationType !== "traverse" || !isInUse()) return;
    if (event.destination.url === location.href) event.intercept({ focusReset: "manual" });
    sendRoutersToTheBack();
  });
}
export {
  claimTraversals
};
//# sourceMappingURL=routers.js.map
