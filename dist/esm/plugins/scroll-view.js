import { matches, native, query, setAttributes } from "../core/dom.js";
import { CAPTURE, on, onAbort } from "../core/events.js";
import { defineInstances } from "../core/instances.js";
import { onMorph } from "../core/morph.js";
import { warn } from "../core/warn.js";
const VIEWS = "[data-x-toggle=scrollView i]";
function measure(viewport, isHorizontal) {
  const { scrollLeft, scrollWidth, clientWidth, scrollTop, scrollHeight, clientHeight } = native(viewport);
  return isHorizontal ? [Math.abs(scrollLeft), scrollWidth - clientWidth] : [scrollTop, scrollHeight - clientHeight];
}
const scrollViews = defineInstances("scrollView", VIEWS, {}, (view, _options, lifetime) => {
  function markEdges() {
    const viewport = query(view, ".ScrollView__viewport");
    if (!viewport) return warn("scrollView", view, "it has no .ScrollView__viewport");
    const [scrolled, range] = measure(viewport, matches(view, ".ScrollView--horizontal"));
    native(view).classList.toggle("is-scrolled-at-start", scrolled > 1);
    native(view).classList.toggle("is-scrolled-at-end", range - scrolled > 1.5);
    if (range > 0) setAttributes(viewport, { tabindex: 0 });
    for (const part of [viewport, ...native(viewport).children]) sizes.observe(part);
  }
  const sizes = new ResizeObserver(markEdges);
  on(view, "scroll", lifetime, markEdges, CAPTURE);
  onMorph(view, lifetime, markEdges);
  onAbort(lifetime, () => sizes.disconnect());
  return {
    /** Marks the edges beyond which more content lies. Scrolling, resizing and new content call it. */
    sync: markEdges
  };
});
const ScrollView = {
  ...scrollViews,
  markup: VIEWS,
  connect: { [VIEWS]: (view) => scrollViews.getOrCreateInstance(view)?.sync() }
};
export {
  ScrollView
};
//# sourceMappingURL=scroll-view.js.map
