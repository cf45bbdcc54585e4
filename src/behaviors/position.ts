import { computePosition, flip, type Platform } from '@floating-ui/dom';
import { setAttributes } from '../core/dom.js';
import { onAbort } from '../core/events.js';
import { flag, listOf, number, oneOf, type Option, type Options } from '../core/options.js';
import { warn } from '../core/warn.js';

type Side = 'top' | 'right' | 'bottom' | 'left';

/** Floating UI's own type would make the published ones import a package that Oriel does not depend on. */
export type Placement = Side | `${Side}-${'start' | 'end'}`;

const PLACEMENTS = ['top', 'right', 'bottom', 'left'].flatMap(
  (side) => [side, `${side}-start`, `${side}-end`] as Placement[],
);

/** The room kept between a popup and the edge of the viewport, in pixels. */
const PADDING = 8;

const AXES = [
  ['x', 'width', 'left', 'right'],
  ['y', 'height', 'top', 'bottom'],
] as const;

/** The options of everything that Floating UI places. */
export const positionSchema = {
  /** Empty leaves it to `data-placement`, then to the plugin. */
  placement: oneOf(PLACEMENTS, '' as Placement) as Option<Placement | ''>,
  offset: number(8),
  enableFlipping: flag(true),
  enableFlippingCrossAxis: flag(true),
  enableShifting: flag(true),
  enableSizing: flag(true),
  flipFallbackPlacements: listOf(PLACEMENTS, []),
  flipFallbackAxisSideDirection: oneOf(['none', 'start', 'end'], 'none'),
};

export type PositionOptions = Options<typeof positionSchema>;

/** The placement that an element asks for: its option, else its `data-placement`. */
export const placementOf = (plugin: string, element: Element, options: PositionOptions): Placement | '' | undefined => {
  const [, allowed, parse] = positionSchema.placement;
  const given = element.getAttribute('data-placement')?.trim();
  if (given && !parse(given)) warn(plugin, element, `data-placement="${given}" is not valid; use ${allowed}`);
  return options.placement || parse(given ?? '');
};

/** What of the page shows: less than the window beside scrollbars, under pinch zoom and above a phone's keyboard. */
const visibleArea = (): DOMRect => {
  const area = visualViewport as VisualViewport;
  return new DOMRect(area.offsetLeft, area.offsetTop, area.width, area.height);
};

/** A box in the coordinates of `position: fixed`. Only WebKit measures from the visible area instead. */
const boxOf = (element: Element): DOMRect => {
  const box = element.getBoundingClientRect();
  if (CSS.supports('-webkit-backdrop-filter:none')) {
    box.x += visibleArea().x;
    box.y += visibleArea().y;
  }
  return box;
};

/** In the top layer nothing clips, scales or offsets a popup, so this is all that Floating UI needs to know. */
const platform: Partial<Platform> = {
  getElementRects: (elements) => ({
    reference: boxOf(elements.reference as Element),
    floating: boxOf(elements.floating),
  }),
  getClippingRect: visibleArea,
  isRTL: (element) => getComputedStyle(element).direction === 'rtl',
};

/** Hands the result to CSS, as `data-oriel-side` and the private properties that the `floating` mixin reads. */
const place = async (
  popup: HTMLElement,
  anchor: Element,
  wanted: Placement,
  options: PositionOptions,
): Promise<void> => {
  // Floating UI measures in viewport pixels, and lengths inside CSS `zoom` are multiplied.
  const zoom = popup.currentCSSZoom ?? 1;
  const setLength = (name: string, length: number): void => popup.style.setProperty(`--_${name}`, `${length / zoom}px`);
  const box = boxOf(anchor);
  const area = visibleArea();
  setLength('anchor-width', box.width);
  const result = await computePosition(anchor, popup, {
    placement: wanted,
    platform: platform as Platform,
    middleware: [
      options.enableFlipping &&
        flip({
          padding: PADDING + options.offset,
          crossAxis: options.enableFlippingCrossAxis && 'alignment',
          fallbackPlacements: options.flipFallbackPlacements[0] && options.flipFallbackPlacements,
          fallbackAxisSideDirection: options.flipFallbackAxisSideDirection,
        }),
    ],
  });

  // With one box to stay in, this does the work of the `offset`, `shift` and `size` middleware at a quarter the weight.
  const side = result.placement.split('-')[0] as Side;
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
  setAttributes(popup, { 'data-oriel-side': result.placement });
};

export interface Anchoring {
  trigger: Element;
  /** What the popup stands next to, when that is not the trigger. */
  anchor?: Element | null;
  placement: Placement;
  options: PositionOptions;
  /** Called when the trigger is removed, hidden, disabled or scrolled out of sight, or the popup was closed directly. */
  onLost: () => void;
}

/** Shows a popover in the top layer and keeps it beside its anchor, until `signal` aborts. */
export const float = (popup: HTMLElement, anchoring: Anchoring, signal: AbortSignal): void => {
  const { trigger, placement, options, onLost } = anchoring;
  const anchor = anchoring.anchor ?? trigger;
  let lastLayout: string;
  let wasInSight: boolean | undefined;

  /** Tells whether anything had moved. */
  const update = async (): Promise<boolean> => {
    const boxes = [anchor.getBoundingClientRect(), visibleArea()].map((box) => [box.x, box.y, box.width, box.height]);
    const layout = `${[boxes, popup.offsetWidth, popup.offsetHeight]}`;
    if (layout === lastLayout) return false;
    lastLayout = layout;
    await place(popup, anchor, placement, options);
    return true;
  };
  // A look each frame catches scrolling, resizing, layout shifts and animations alike, and only runs while open.
  const follow = (): void => {
    if (signal.aborted) return;
    requestAnimationFrame(follow);
    const isLost = !trigger.getClientRects()[0] || trigger.matches(':disabled') || !popup.matches(':popover-open');
    if (isLost) queueMicrotask(onLost);
    // Again before the frame is drawn, as fitting into its room may have changed the popup's size.
    else void update().then((hasMoved) => hasMoved && update());
  };
  // A trigger that is still scrolling into view has not left it.
  const sight = new IntersectionObserver((entries) => {
    for (const entry of entries) {
      if (wasInSight && !entry.isIntersecting) onLost();
      wasInSight = entry.isIntersecting;
    }
  });

  const togglePopover = (open: boolean): unknown => popup.isConnected && popup.popover && popup.togglePopover(open);
  onAbort(signal, () => {
    sight.disconnect();
    togglePopover(false);
  });
  // Room measured at another place would make the popup seem to fit anywhere.
  for (const [axis] of AXES) popup.style.removeProperty(`--_room-${axis}`);
  togglePopover(true);
  sight.observe(trigger);
  follow();
};
