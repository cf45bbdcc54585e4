import {
  arrow,
  autoUpdate,
  computePosition,
  flip,
  getOverflowAncestors,
  hide,
  limitShift,
  type Middleware,
  offset,
  platform,
  shift,
  size,
} from '@floating-ui/dom';
import { attributeOf, isConnected, matches, native, onlyIf, query, setAttributes } from '../../core/dom.js';
import { on, onAbort } from '../../core/events.js';
import { onPageChange } from '../../core/observe.js';
import { flag, listOf, number, oneOf, type Options, parseGiven } from '../../core/options.js';
import { attempt, warn } from '../../core/warn.js';
import { setPopoverOpen } from './top-layer.js';

type Side = 'top' | 'right' | 'bottom' | 'left';

/** Floating UI's own type would make the published ones import a package that Oriel does not depend on. */
export type Placement = Side | `${Side}-${'start' | 'end'}`;

const PLACEMENTS = ['top', 'right', 'bottom', 'left'].flatMap(
  (side) => [side, `${side}-start`, `${side}-end`] as Placement[],
);

/** The room kept between a popup and the edge of the viewport, in pixels. */
const PADDING = 8;

/** Nothing but the viewport clips the top layer. */
const VIEWPORT = { boundary: [], padding: PADDING };

/** The options of everything that Floating UI places. */
export const positionSchema = {
  /** Empty leaves it to `data-placement`, then to the plugin. */
  placement: oneOf<Placement | ''>(PLACEMENTS, ''),
  offset: number(8),
  enableFlipping: flag(true),
  enableFlippingCrossAxis: flag(true),
  enableShifting: flag(true),
  enableSizing: flag(true),
  flipFallbackPlacements: listOf(PLACEMENTS, []),
  flipFallbackAxisSideDirection: oneOf(['none', 'start', 'end'], 'none'),
};

export type PositionOptions = Options<typeof positionSchema>;

/** The placement that an element asks for: its option, else its `data-placement`, else `fallback`. */
export function placementOf(
  plugin: string,
  element: Element,
  options: PositionOptions,
  fallback: Placement,
): Placement {
  const given = attributeOf(element, 'data-placement')?.trim() ?? '';
  const parsed = given === '' ? '' : parseGiven(plugin, element, 'data-placement', given, positionSchema.placement);
  return [options.placement, parsed].find((placement) => placement !== '') ?? fallback;
}

export interface Anchoring {
  trigger: Element;
  /** What the popup stands next to, when that is not the trigger. */
  anchor?: Element | null;
  placement: Placement;
  options: PositionOptions;
  /** While the trigger is scrolled out of sight, the popup waits unseen and is not lost. */
  waitsOutOfSight?: boolean;
  /** Called when the trigger is removed, hidden, disabled or scrolled out of sight, or the popup was closed directly. */
  onLost: () => void;
}

/** Floating UI works in viewport pixels, and CSS `zoom` multiplies an element's own. */
function zoomOf(element: Element): number {
  return (native(element) as Partial<Element>).currentCSSZoom ?? 1;
}

/** Floating UI's own platform, told about `zoom`, and that a popup is in the top layer also while it closes. */
const popupPlatform: typeof platform = {
  ...platform,
  getOffsetParent: () => window,
  async getDimensions(element: Element) {
    const { width, height } = await platform.getDimensions(element);
    return { width: width * zoomOf(element), height: height * zoomOf(element) };
  },
};

/** Hands lengths to CSS, as private properties that the `floating` mixin reads. */
function setLengths(popup: HTMLElement, lengths: Record<string, number>): void {
  // Read first: after a write, reading it would style the popup anew.
  const zoom = zoomOf(popup);
  for (const [name, length] of Object.entries(lengths)) {
    native(popup).style.setProperty(`--_${name}`, `${length / zoom}px`);
  }
}

function middlewareFor(popup: HTMLElement, options: PositionOptions): (Middleware | false | null)[] {
  const arrowElement = query(popup, ':scope>:is(.Tooltip__arrow,[data-x-element=arrow])');
  const fallbacks = options.flipFallbackPlacements;
  return [
    offset(options.offset),
    options.enableFlipping &&
      flip({
        ...VIEWPORT,
        crossAxis: options.enableFlippingCrossAxis && 'alignment',
        fallbackPlacements: fallbacks.length > 0 ? fallbacks : undefined,
        fallbackAxisSideDirection: options.flipFallbackAxisSideDirection,
      }),
    options.enableShifting && shift({ ...VIEWPORT, limiter: limitShift() }),
    size({
      ...VIEWPORT,
      apply({ rects, availableWidth, availableHeight }) {
        const room = { 'room-x': Math.max(0, availableWidth), 'room-y': Math.max(0, availableHeight) };
        setLengths(popup, { 'anchor-width': rects.reference.width, ...(options.enableSizing ? room : {}) });
      },
    }),
    arrowElement && arrow({ element: arrowElement, padding: PADDING / 2 }),
  ];
}

/** Shows a popover in the top layer and keeps it beside its anchor, until `signal` aborts. The caller hides it. */
export function float(popup: HTMLElement, anchoring: Anchoring, signal: AbortSignal): void {
  const { trigger, placement, options, waitsOutOfSight = false, onLost } = anchoring;
  const element = anchoring.anchor ?? trigger;
  // Floating UI reads members that a form's fields can hide, as `parentNode`. There it follows the anchor's box alone.
  const isForm = element instanceof HTMLFormElement;
  const anchor = isForm ? { getBoundingClientRect: () => native(element).getBoundingClientRect() } : element;
  const canClimb = !isForm && attempt(() => [element, popup].map((one) => getOverflowAncestors(one))) !== undefined;
  let hasBeenInSight = false;

  const isLost = (): boolean =>
    native(trigger).getClientRects().length === 0 || matches(trigger, ':disabled') || !matches(popup, ':popover-open');

  async function update(): Promise<void> {
    const result = await computePosition(anchor, popup, {
      strategy: 'fixed',
      placement,
      platform: popupPlatform,
      middleware: [...middlewareFor(popup, options), canClimb && hide()],
    });
    if (signal.aborted) return;
    const isOutOfSight = result.middlewareData.hide?.referenceHidden === true;
    // A trigger that is still scrolling into view has not left it.
    if (isLost() || (isOutOfSight && hasBeenInSight && !waitsOutOfSight)) return onLost();
    hasBeenInSight ||= !isOutOfSight;

    const { x: arrowX = 0, y: arrowY = 0 } = result.middlewareData.arrow ?? {};
    setLengths(popup, { x: result.x, y: result.y, gap: options.offset, 'arrow-x': arrowX, 'arrow-y': arrowY });
    setAttributes(popup, {
      'data-oriel-side': result.placement,
      'data-oriel-waiting': onlyIf(isOutOfSight && waitsOutOfSight),
    });
  }

  function closeIfLost(): void {
    if (!signal.aborted && isLost()) onLost();
  }

  // A popup that is as wide as its anchor is then laid out once.
  setLengths(popup, { 'anchor-width': anchor.getBoundingClientRect().width });
  // Room measured at another place would make the popup seem to fit anywhere.
  for (const axis of ['x', 'y']) native(popup).style.removeProperty(`--_room-${axis}`);
  setPopoverOpen(popup, true);
  // As for a menu that is itself a form, with a field named `ownerDocument`.
  const giveUp = (error: Error): void => warn('position', popup, `it cannot be placed: ${error.message}`);
  const stopUpdating = autoUpdate(anchor, popup, () => void update().catch(giveUp), {
    ancestorScroll: canClimb,
    ancestorResize: canClimb,
  });
  on(popup, 'toggle', signal, closeIfLost);
  // Later than the round, in which a morph is made good. A hidden trigger shows as a change of its size.
  onPageChange(trigger, signal, () => {
    if (!isConnected(trigger) || matches(trigger, ':disabled')) queueMicrotask(closeIfLost);
  });
  onAbort(signal, stopUpdating);
}
