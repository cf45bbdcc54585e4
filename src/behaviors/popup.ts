import { addAttributes, ensureId, queryAll, rootOf, setAttributes } from '../core/dom.js';
import { type EventName, type EventOf, on, onAbort } from '../core/events.js';
import type { Delegate, Plugin } from '../core/plugin.js';
import { find, referenceOf, targetOf } from '../core/target.js';
import { warn } from '../core/warn.js';
import { onDismiss } from './dismiss.js';
import { focusedNear, rememberPlace } from './focus.js';
import { pushLayer } from './layers.js';
import { float, placementOf, type PositionOptions } from './position.js';
import { createToggle } from './toggle.js';
import { onTrigger, type Triggered } from './triggers.js';

export interface PopupApi {
  readonly isOpen: boolean;
  /** Opens it beside `trigger`, by default the first that names it. */
  show(trigger?: HTMLElement | null): void;
  hide(): void;
  toggle(trigger?: HTMLElement | null): void;
}

/** The triggers whose popup is open. */
const expanded = new WeakSet<Element>();

const popupOf = (trigger: HTMLElement): Element | null | undefined =>
  (trigger as HTMLButtonElement).popoverTargetElement ?? find(trigger, referenceOf(trigger));

/**
 * A popover that stands beside its trigger until Escape, a press or the focus elsewhere, or a modal closes it.
 * `enter` runs once it shows, and places the focus. `goBack` may use up an Escape. Events fire on `source`.
 */
export const createPopup = (
  name: string,
  popup: HTMLElement,
  options: () => PositionOptions,
  lifetime: AbortSignal,
  enter: (whileOpen: AbortSignal, trigger: HTMLElement) => void,
  goBack?: () => unknown,
  source = popup,
): PopupApi => {
  const [setOpen, isOpen] = createToggle(name, source, (signal, { trigger }: { trigger: HTMLElement }) => {
    const focusNearTrigger = rememberPlace(trigger);
    const settings = options();
    const placement = placementOf(name, source, settings) || 'bottom-start';
    // The browser's own light dismissal can be neither refused nor told from a press on the trigger.
    setAttributes(popup, { popover: 'manual' });
    float(popup, { trigger, placement, options: settings, onLost: close }, signal);
    expanded.add(trigger);
    setAttributes(trigger, { 'aria-expanded': true });
    onAbort(signal, () => {
      expanded.delete(trigger);
      setAttributes(trigger, { 'aria-expanded': false });
      if (!popup.contains(focusedNear(popup)) && document.activeElement !== document.body) return;
      // A morph may have replaced it.
      if (!trigger.isConnected) trigger = findTrigger() ?? trigger;
      // The trigger may be what has just been scrolled away.
      trigger.focus({ preventScroll: true });
      if (focusedNear(trigger) !== trigger) focusNearTrigger();
    });

    pushLayer(signal, () => goBack?.() || hide());
    const hideIfOutside = (event: EventOf<EventName>): void => {
      const isModal = event.target.matches('dialog');
      if (!isModal && event.composedPath().some((node) => node === popup || node === trigger)) return;
      // One press on a backdrop closes one layer.
      if (isModal && event.type === 'pointerdown') event.stopPropagation();
      hide();
    };
    // Closing ahead of a modal leaves the focus on the trigger, where the modal then returns it.
    for (const type of ['pointerdown', 'focusin', 'show.modal'] as const) {
      on(document, type, signal, hideIfOutside, true);
    }
    enter(signal, trigger);
  });

  const findTrigger = (): HTMLElement | undefined =>
    queryAll(rootOf(popup), `[data-x-toggle=${name}],[popovertarget]`).find((trigger) => popupOf(trigger) === popup);
  const show: PopupApi['show'] = (trigger) => {
    if (isOpen() || !popup.isConnected || lifetime.aborted) return;
    if ((trigger ??= findTrigger())) setOpen(true, { trigger });
    else warn(name, popup, 'no trigger names it');
  };
  const hide = (): void => setOpen(false);
  const close = (): void => setOpen(false, {}, true);
  onAbort(lifetime, close);

  return {
    get isOpen() {
      return isOpen();
    },
    show,
    hide,
    toggle: (trigger) => (isOpen() ? hide() : show(trigger)),
  };
};

/** A plugin's `connect` entry for its triggers. Observe `aria-expanded`, which a morph may drop. */
export const connectTriggers = (name: string, kind: 'menu' | 'dialog'): Plugin['connect'] => ({
  [`[data-x-toggle=${name}]`](trigger: HTMLElement) {
    const popup = popupOf(trigger);
    addAttributes(trigger, { 'aria-haspopup': kind, 'aria-controls': popup && ensureId(popup) });
    setAttributes(trigger, { 'aria-expanded': expanded.has(trigger) });
  },
});

/** Answers a plugin's toggle and dismiss triggers, and takes over a match of `selector` that was opened natively. */
export const listenToTriggers = (delegate: Delegate, popups: Triggered<PopupApi>, selector: string): void => {
  const { name } = popups;
  onTrigger(delegate, `[data-x-toggle=${name}]`, (trigger) =>
    popups.getOrCreateInstance(popupOf(trigger) ?? targetOf(name, trigger))?.toggle(trigger),
  );
  onDismiss(delegate, popups, selector);
  delegate('toggle', `${selector}:popover-open`, (popup, event) =>
    popups.getOrCreateInstance(popup)?.show(event.source as HTMLElement | null),
  );
};
