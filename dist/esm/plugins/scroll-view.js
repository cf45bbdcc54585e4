import { query, setAttributes } from "../core/dom.js";
import { on, onAbort } from "../core/events.js";
import { defineInstances } from "../core/instances.js";
import { warn } from "../core/warn.js";
const VIEWS = "[data-x-toggle=scrollView i]";
const scrollViews = defineInstances("scrollView", VIEWS, {}, (view, _options, lifetime) => {
  const sync = () => {
    const viewport = query(view, ".ScrollView__viewport");
    if (!viewport) return warn("scrollView", view, "it has no .ScrollView__viewport");
    const [scrolled, range] = view.matches(".ScrollView--horizontal") ? [Math.abs(viewport.scrollLeft), viewport.scrollWidth - viewport.clientWidth] : [viewport.scrollTop, viewport.scrollHeight - viewport.clientHeight];
    view.classList.toggle("is-scrolled-at-start", scrolled > 1);
    view.classList.toggle("is-scrolled-at-end", range - scrolled > 1.5);
    if (range) setAttributes(viewport, { tabindex: 0 });
    for (const part of [viewport, ...viewport.children]) sizes.observe(part);
  };
  const sizes = new ResizeObserver(sync);
  on(view, "scroll", lifetime, sync, true);
  onAbort(lifetime, () => sizes.disconnect());
  return {
    /** Marks the edges beyond which more content lies. Scrolling, resizing and new content call it. */
    sync
  };
});
const ScrollView = {
  ...scrollViews,
  connect: { [VIEWS]: (view) => scrollViews.getOrCreateInstance(view)?.sync() }
};
export {
  ScrollView
};
//# sourceMappingURL=scroll-view.js.map
