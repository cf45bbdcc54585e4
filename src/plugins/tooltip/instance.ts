import { focusFirst } from '../../behaviors/focus/focus.js';
import { pushPopupLayer } from '../../behaviors/overlays/layers.js';
import { float, type Placement, placementOf } from '../../behaviors/overlays/position.js';
import { createToggle } from '../../behaviors/overlays/show-and-hide.js';
import { setPopoverOpen } from '../../behaviors/overlays/top-layer.js';
import {
  addAttributes,
  attributeOf,
  closest,
  isConnected,
  matches,
  native,
  parentOf,
  query,
  queryAll,
  rootOf,
  setAttributes,
  textOf,
} from '../../core/dom.js';
import { emit, isAllowed, onAbort } from '../../core/events.js';
import { onPageChange } from '../../core/observe.js';
import { findTarget } from '../../core/target.js';
import { watchLeaving, watchOutside } from './leaving.js';
import type { TooltipOptions } from './options.js';
import { renderShortForm, SHORT_FORM, shortTextOf } from './short-form.js';
import type { TooltipApi } from './types.js';

export const TOGGLES = '[data-x-toggle=tooltip]';

/** CSS alone cannot tell that an arrow is all there is. */
export function isEmpty(tip: Element): boolean {
  return textOf(tip) === '' && !query(tip, 'img,svg:not(button *)');
}

const ALIGNMENTS: Partial<Record<string, string>> = {
  Start: '-start',
  Top: '-start',
  Left: '-start',
  End: '-end',
  Bottom: '-end',
  Right: '-end',
};

function placementByClass(tip: Element): Placement {
  const [, side = 'bottom', suffix = ''] =
    /Tooltip--(top|right|bottom|left)(\w*)/.exec(attributeOf(tip, 'class') ?? '') ?? [];
  return (side + (ALIGNMENTS[suffix] ?? '')) as Placement;
}

/** `element` is a `.Tooltip`, or the element that carries a short form. */
export function createTooltip(element: HTMLElement, options: () => TooltipOptions, lifetime: AbortSignal): TooltipApi {
  const isShortForm = matches(element, SHORT_FORM);
  const state = createToggle('tooltip', element, enter);
  let tip = element;
  /** A pinned tooltip stays when the pointer and the focus leave. */
  let isPinned = false;

  function conceal(trigger: HTMLElement | null, className: 'is-hidden' | 'is-dismissed'): void {
    if (matches(tip, ':focus-within')) focusFirst([trigger]);
    native(tip).classList.add(className);
  }

  function hideOnLeaving(trigger: HTMLElement, isManual: boolean, signal: AbortSignal): void {
    pushPopupLayer(tip, signal, hide);
    watchLeaving(trigger, tip, signal, () => {
      if (!isPinned) hide();
    });
    if (isManual || matches(tip, '.Tooltip--dismissible')) return;
    watchOutside(trigger, tip, signal, () => {
      if (isPinned) hide();
    });
  }

  function enter(signal: AbortSignal, { trigger }: { trigger: HTMLElement }): void {
    const settings = options();
    const isManual = settings.trigger.includes('manual');
    if (isShortForm) tip = renderShortForm(element, signal);
    // CSS shows and places the tooltip of a plain `.TooltipTarget` that is hovered; only Escape is left to do.
    const isShownByCss = !isShortForm && matches(trigger, `.TooltipTarget:not(${TOGGLES})`);
    native(tip).classList.remove('is-hidden', 'is-dismissed');
    onAbort(signal, () => {
      conceal(trigger, isShownByCss ? 'is-dismissed' : 'is-hidden');
      setPopoverOpen(tip, false);
      setAttributes(tip, { popover: null });
    });
    hideOnLeaving(trigger, isManual, signal);
    if (isShownByCss && !isPinned) return;

    const placement = placementOf('tooltip', element, settings, placementByClass(tip));
    const anchor = isShortForm ? null : closest(tip, '[data-x-element=tooltip-wrapper],.TooltipWrapper');
    addAttributes(tip, { popover: 'manual' });
    float(tip, { trigger, anchor, placement, options: settings, waitsOutOfSight: isManual, onLost: hide }, signal);
    // A morph has taken the tooltip away or closed it.
    onPageChange(element, signal, () => {
      if (!matches(tip, ':popover-open')) hide();
    });
  }

  function findTrigger(): HTMLElement | null {
    if (isShortForm) return element;
    const toggle = queryAll(rootOf(tip), TOGGLES).find((one) => findTarget(one) === tip);
    return toggle ?? (native(tip).previousElementSibling as HTMLElement | null) ?? parentOf(tip);
  }

  function open(trigger: HTMLElement | null, shouldPin: boolean): void {
    const hasNothingToSay = isShortForm ? shortTextOf(element) === '' : isEmpty(tip);
    if (hasNothingToSay || !trigger || !isConnected(trigger) || matches(trigger, ':disabled') || lifetime.aborted) {
      return;
    }
    isPinned = shouldPin || (state.isOpen && isPinned);
    state.open({ trigger });
  }

  function show(trigger = findTrigger()): void {
    open(trigger, true);
  }

  function isShownByMarkup(): boolean {
    return !isShortForm && !state.isOpen && native(tip).offsetWidth > 0;
  }

  function hide(): void {
    if (!isShownByMarkup()) return state.close();
    if (!isAllowed(tip, 'hide.tooltip')) return;
    conceal(findTrigger(), 'is-hidden');
    emit(tip, 'hidden.tooltip');
  }

  onAbort(lifetime, () => state.forceClose());
  return {
    show,
    hide,
    // A click on a tooltip that hovering opened keeps it open.
    toggle: (trigger) => ((state.isOpen && isPinned) || isShownByMarkup() ? hide() : show(trigger)),
    peek: (trigger) => open(trigger, false),
    sync() {
      if (!state.isOpen || shortTextOf(element) === '') hide();
      else if (textOf(tip) !== shortTextOf(element)) tip.firstChild?.replaceWith(shortTextOf(element));
    },
  };
}
