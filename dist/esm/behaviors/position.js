import { computePosition, flip } from "@floating-ui/dom";
import { setAttributes } from "../core/dom.js";
import { onAbort } from "../core/events.js";
import { flag, listOf, number, oneOf } from "../core/options.js";
import { warn } from "../core/warn.js";
const PLACEMENTS = ["top", "right", "bottom", "left"].flatMap(
  (side) => [side, `${side}-start`, `${side}-end`]
);
const PADDING = 8;
const AXES = [
  ["x", "width", "left", "right"],
  ["y", "height", "top", "bottom"]
];
const positionSchema = {
  /** Empty leaves it to `data-placement`, then to the plugin. */
  placement: oneOf(PLACEMENTS, ""),
  offset: number(8),
  enableFlipping: flag(true),
  enableFlippingCrossAxis: flag(true),
  enableShifting: flag(true),
  enableSizing: flag(true),
  flipFallbackPlacements: listOf(PLACEMENTS, []),
  flipFallbackAxisSideDirection: oneOf(["none", "start", "end"], "none")
};
const placementOf = (plugin, element, options) => {
  const [, allowed, parse] = positionSchema.placement;
  const given = element.getAttribute("data-placement")?.trim();
  if (given && !parse(given)) warn(plugin, element, `data-placement="${given}" is not valid; use ${allowed}`);
  return options.placement || parse(given ?? "");
};
const visibleArea = () => {
  const area = visualViewport;
  return new DOMRect(area.offsetLeft, area.offsetTop, area.width, area.height);
};
const boxOf = (element) => {
  const box = element.getBoundingClientRect();
  if (CSS.supports("-webkit-backdrop-filter:none")) {
    box.x += visibleArea().x;
    box.y += visibleArea().y;
  }
  return box;
};
const platform = {
  getElementRects: (elements) => ({
    reference: boxOf(elements.reference),
    floating: boxOf(elements.floating)
  }),
  getClippingRect: visibleArea,
  isRTL: (element) => getComputedStyle(element).direction === "rtl"
};
const place = async (popup, anchor, wanted, options) => {
  const zoom = popup.currentCSSZoom ?? 1;
  const setLength = (name, length) => popup.style.setProperty(`--_${name}`, `${length / zoom}px`);
  const box = boxOf(anchor);
  const area = visibleArea();
  setLength("anchor-width", box.width);
  const result = await computePosition(anchor, popup, {
    placement: wanted,
    platform,
    middleware: [
      options.enableFlipping && flip({
        padding: PADDING + options.offset,
        crossAxis: options.enableFlippingCrossAxis && "alignment",
        fallbackPlacements: options.flipFallbackPlacements[0] && options.flipFallbackPlacements,
        fallbackAxisSideDirection: options.flipFallbackAxisSideDirection
      })
    ]
  });
  const side = result.placement.split("-")[0];
  const size = boxOf(popup);
  for (const [axis, length, before, after] of AXES) {
    let start = result[axis];
    let room = area[length] - 2 * PADDING;
    if (side === before || side === after) {
      start += side === after ? options.offset : -options.offset;
      room = Math.abs(area[side] - box[side]) - options.offset - PADDING;
    } else if (options.enableShifting) {
      start = Math.max(area[before] + PADDING, Math.min(start, area[after] - size[length] - PADDING));
    }
    setLength(axis, start);
    setLength(`arrow-${axis}`, box[axis] + box[length] / 2 - start);
    if (options.enableSizing) setLength(`room-${axis}`, room);
  }
  setAttributes(popup, { "data-x-side": result.placement });
};
const float = (popup, anchoring, signal) => {
  const { trigger, placement, options, onLost } = anchoring;
  const anchor = anchoring.anchor ?? trigger;
  let lastLayout;
  let wasInSight;
  const update = async () => {
    const boxes = [anchor.getBoundingClientRect(), visibleArea()].map((box) => [box.x, box.y, box.width, box.height]);
    const layout = `${[boxes, popup.offsetWidth, popup.offsetHeight]}`;
    if (layout === lastLayout) return false;
    lastLayout = layout;
    await place(popup, anchor, placement, options);
    return true;
  };
  const follow = () => {
    if (signal.aborted) return;
    requestAnimationFrame(follow);
    const isLost = !trigger.getClientRects()[0] || trigger.matches(":disabled") || !popup.matches(":popover-open");
    if (isLost) queueMicrotask(onLost);
    else void update().then((hasMoved) => hasMoved && update());
  };
  const sight = new IntersectionObserver((entries) => {
    for (const entry of entries) {
      if (wasInSight && !entry.isIntersecting) onLost();
      wasInSight = entry.isIntersecting;
    }
  });
  const togglePopover = (open) => popup.isConnected && popup.popover && popup.togglePopover(open);
  onAbort(signal, () => {
    sight.disconnect();
    togglePopover(false);
  });
  for (const [axis] of AXES) popup.style.removeProperty(`--_room-${axis}`);
  togglePopover(true);
  sight.observe(trigger);
  follow();
};
export {
  float,
  placementOf,
  positionSchema
};
//# sourceMappingURL=position.js.map
