import { focusFirst } from '../../behaviors/focus.js';
import { pushLayer } from '../../behaviors/layers.js';
import { float, type Placement, placementOf } from '../../behaviors/position.js';
import { createToggle } from '../../behaviors/toggle.js';
import { addAttributes, queryAll, rootOf } from '../../core/dom.js';
import { emit, on, onAbort } from '../../core/events.js';
import { kebabCase } from '../../core/options.js';
import { find, referenceOf } from '../../core/target.js';
import type { TooltipOptions } from './options.js';
import { renderShortForm, SHORT_FORM, textOf } from './short-form.js';

export const TOGGLES = '[data-x-toggle=tooltip]';

/** Time for the pointer to cross from the trigger to the tooltip, in milliseconds. */
const GRACE = 100;

export interface TooltipApi {
  /** Shows it until it is hidden or dismissed. */
  show(trigger?: HTMLElement): void;
  hide(): void;
  toggle(trigger?: HTMLElement): void;
  /** Shows it for as long as the trigger or the tooltip has the pointer or the keyboard focus. */
  peek(trigger: HTMLElement): void;
  /** Catches up with a short form's changed text. The observer calls it. */
  sync(): void;
}

/** `element` is a `.Tooltip`, or the element that carries a short form. */
export function createTooltip(element: HTMLElement, options: () => TooltipOptions, lifetime: AbortSignal): TooltipApi {
  const isShortForm = element.matches(SHORT_FORM);
  let tip = element;
  let isPinned: boolean;

  const [setOpen, isOpen] = createToggle('tooltip', element, (signal, { trigger }: { trigger: HTMLElement }) => {
    const settings = options();
    if (isShortForm) tip = renderShortForm(element, signal);
    // CSS shows and places the tooltip after a plain `.TooltipTarget`; only Escape is left to do.
    const isFloating = isShortForm || isPinned || trigger.matches(TOGGLES);
    const hiddenClass = tip.matches('.TooltipTarget+*') && !trigger.matches(TOGGLES) ? 'is-dismissed' : 'is-hidden';
    tip.classList.remove('is-hidden', 'is-dismissed');
    onAbort(signal, () => {
      if (tip.matches(':focus-within')) focusFirst([trigger]);
      tip.classList.add(hiddenClass);
      tip.popover = null;
    });
    pushLayer(signal, hide);

    if (isFloating) {
      const modifier = kebabCase(/Tooltip--((top|right|bottom|left)\w*)/.exec(tip.className)?.[1] ?? 'bottom');
      const placement = placementOf('tooltip', element, settings) || (modifier as Placement);
      const anchor = isShortForm ? null : tip.closest('[data-x-element=tooltip-wrapper],.TooltipWrapper');
      addAttributes(tip, { popover: 'manual' });
      float(tip, { trigger, anchor, placement, options: settings, onLost: hide }, signal);
    }

    const isInUse = (): boolean =>
      [trigger, tip].some((part) => part.matches(':hover,:focus-visible,:has(:focus-visible)')) &&
      !trigger.matches('[aria-haspopup][aria-expanded=true]');
    for (const name of ['pointerout', 'focusout', 'click'] as const) {
      on(
        rootOf(tip),
        name,
        signal,
        () => setTimeout(() => signal.aborted || isPinned || isInUse() || hide(), GRACE),
        true,
      );
    }
    if (settings.trigger.includes('manual') || tip.matches('.Tooltip--dismissible')) return;
    for (const name of ['pointerdown', 'focusin'] as const) {
      on(
        rootOf(tip),
        name,
        signal,
        ({ target }) =>
          !isPinned ||
          trigger.contains(target) ||
          tip.contains(target) ||
          (target.contains(trigger) && name === 'focusin') ||
          hide(),
        true,
      );
    }
  });

  const findTrigger = (): HTMLElement | undefined =>
    isShortForm
      ? element
      : (queryAll(rootOf(element), TOGGLES).find((toggle) => find(toggle, referenceOf(toggle)) === element) ??
        ((element.previousElementSibling ?? element.parentElement) as HTMLElement));

  const open = (trigger: HTMLElement | undefined, pin: boolean): void => {
    const text = isShortForm ? textOf(element) : element.textContent.trim();
    if (!text || !trigger?.isConnected || trigger.matches(':disabled') || lifetime.aborted) return;
    isPinned = pin || (isOpen() && isPinned);
    setOpen(true, { trigger });
  };
  const show: TooltipApi['show'] = (trigger = findTrigger()) => open(trigger, true);
  const isAlwaysShown = (): boolean => !isShortForm && !isOpen() && !!element.offsetWidth;
  function hide(): void {
    if (!isAlwaysShown() || lifetime.aborted) return setOpen(false, {}, lifetime.aborted);
    if (!emit(element, 'hide.tooltip', {}, true)) return;
    const trigger = findTrigger();
    if (element.matches(':focus-within') && trigger) focusFirst([trigger]);
    element.classList.remove('is-visible');
    element.classList.add('is-hidden');
    emit(element, 'hidden.tooltip', {});
  }
  onAbort(lifetime, hide);

  return {
    show,
    hide,
    // A click on a tooltip that hovering opened keeps it open.
    toggle: (trigger) => ((isOpen() && isPinned) || isAlwaysShown() ? hide() : show(trigger)),
    peek: (trigger) => open(trigger, false),
    sync() {
      if (!isOpen()) return;
      if (textOf(element)) (tip.firstChild as Text).data = textOf(element);
      else hide();
    },
  };
}
