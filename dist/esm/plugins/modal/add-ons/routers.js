import { on } from "../../../core/events.js";
const claimTraversals = (claim, onLeave) => {
  const page = window;
  let isClaimed;
  addEventListener("popstate", (event) => (isClaimed = claim()) && event.stopImmediatePropagation(), true);
  on(document, "htmx:before:history:restore", void 0, (event) => isClaimed && event.preventDefault());
  page.navigation?.addEventListener("navigate", (event) => {
    const { destination, navigationType } = event;
    if (!destination.sameDocument) return onLeave();
    if (navigationType !== "traverse") return;
    if (destination.url === location.href) event.intercept({ focusReset: "manual" });
    const ofHtmx = onpopstate;
    const ofTurbo = page.Turbo?.session?.history?.onPopState;
    onpopstate = null;
    onpopstate = ofHtmx;
    removeEventListener("popstate", ofTurbo);
    addEventListener("popstate", ofTurbo);
  });
};
export {
  claimTraversals
};
//# sourceMappingURL=routers.js.map
