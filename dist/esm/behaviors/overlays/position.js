import {
  arrow,
  autoUpdate,
  computePosition,
  flip,
  getOverflowAncestors,
  hide,
  limitShift,
  offset,
  platform,
  shift,
  size
} from "@floating-ui/dom";
import { attributeOf, isConnected, matches, native, onlyIf, query, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { onPageChange } from "../../core/observe.js";
import { flag, listOf, number, oneOf, parseGiven } from "../../core/options.js";
import { attempt, warn } from "../../core/warn.js";
import { setPopoverOpen } from "./top-layer.js";
const PLACEMENTS = ["top", "right", "bottom", "left"].flatMap(
  (side) => [side, `${side}-start`, `${side}-end`]
);
const PADDING = 8;
const VIEWPORT = { boundary: [], padding: PADDING };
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
function placementOf(plugin, element, options, fallback) {
  const given = attributeOf(element, "data-placement")?.trim() ?? "";
  const parsed = given === "" ? "" : parseGiven(plugin, element, "data-placement", given, positionSchema.placement);
  return [options.placement, parsed].find((placement) => placement !== "") ?? fallback;
}
function zoomOf(element) {
  return native(element).currentCSSZoom ?? 1;
}
const popupPlatform = {
  ...platform,
  getOffsetParent: () => window,
  async getDimensions(element) {
    const { width, height } = await platform.getDimensions(element);
    return { width: width * zoomOf(element), height: height * zoomOf(element) };
  }
};
function setLengths(popup, lengths) {
  const zoom = zoomOf(popup);
  for (const [name, length] of Object.entries(lengths)) {
    native(popup).style.setProperty(`--_${name}`, `${length / zoom}px`);
  }
}
function middlewareFor(popup, options) {
  const arrowElement = query(popup, ":scope>:is(.Tooltip__arrow,[data-x-element=arrow])");
  const fallbacks = options.flipFallbackPlacements;
  return [
    offset(options.offset),
    options.enableFlipping && flip({
      ...VIEWPORT,
      crossAxis: options.enableFlippingCrossAxis && "alignment",
      fallbackPlacements: fallbacks.length > 0 ? fallbacks : void 0,
      fallbackAxisSideDirection: options.flipFallbackAxisSideDirection
    }),
    options.enableShifting && shift({ ...VIEWPORT, limiter: limitShift() }),
    size({
      ...VIEWPORT,
      apply({ rects, availableWidth, availableHeight }) {
        const room = { "room-x": Math.max(0, availableWidth), "room-y": Math.max(0, availableHeight) };
        setLengths(popup, { "anchor-width": rects.reference.width, ...options.enableSizing ? room : {} });
      }
    }),
    arrowElement && arrow({ element: arrowElement, padding: PADDING / 2 })
  ];
}
function float(popup, anchoring, signal) {
  const { trigger, placement, options, waitsOutOfSight = false, onLost } = anchoring;
  const element = anchoring.anchor ?? trigger;
  const isForm = element instanceof HTMLFormElement;
  const anchor = isForm ? { getBoundingClientRect: () => native(element).getBoundingClientRect() } : element;
  const canClimb = !isForm && attempt(() => [element, popup].map((one) => getOverflowAncestors(one))) !== void 0;
  let hasBeenInSight = false;
  const isLost = () => native(trigger).getClientRects().length === 0 || matches(trigger, ":disabled") || !matches(popup, ":popover-open");
  async function update() {
    const result = await computePosition(anchor, popup, {
      strategy: "fixed",
      placement,
      platform: popupPlatform,
      middleware: [...middlewareFor(popup, options), canClimb && hide()]
    });
    if (signal.aborted) return;
    const isOutOfSight = result.middlewareData.hide?.referenceHidden === true;
    if (isLost() || isOutOfSight && hasBeenInSight && !waitsOutOfSight) return onLost();
    hasBeenInSight ||= !isOutOfSight;
    const { x: arrowX = 0, y: arrowY = 0 } = result.middlewareData.arrow ?? {};
    setLengths(popup, { x: result.x, y: result.y, gap: options.offset, "arrow-x": arrowX, "arrow-y": arrowY });
    setAttributes(popup, {
      "data-oriel-side": result.placement,
      "data-oriel-waiting": onlyIf(isOutOfSight && waitsOutOfSight)
    });
  }
  function closeIfLost() {
    if (!signal.aborted && isLost()) onLost();
  }
  setLengths(popup, { "anchor-width": anchor.getBoundingClientRect().width });
  for (const axis of ["x", "y"]) native(popup).style.removeProperty(`--_room-${axis}`);
  setPopoverOpen(popup, true);
  const giveUp = (error) => warn("position", popup, `it cannot be placed: ${error.message}`);
  const stopUpdating = autoUpdate(anchor, popup, () => void update().catch(giveUp), {
    ancestorScroll: canClimb,
    ancestorResize: canClimb
  });
  on(popup, "toggle", signal, closeIfLost);
  onPageChange(trigger, signal, () => {
    if (!isConnected(trigger) || matches(trigger, ":disabled")) queueMicrotask(closeIfLost);
  });
  onAbort(signal, stopUpdating);
}
export {
  float,
  placementOf,
  positionSchema
};
//# sourceMappingURL=position.js.map
