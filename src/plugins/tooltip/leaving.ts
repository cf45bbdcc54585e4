import { rootOf } from '../../core/dom.js';
import { type EventOf, on } from '../../core/events.js';

/** Time for the pointer to cross from the trigger to the tooltip, in milliseconds. */
const GRACE = 100;

/** Calls `onLeave` when neither the trigger nor the tooltip has the pointer or the keyboard focus any more. */
export const watchLeaving = (trigger: Element, tip: Element, signal: AbortSignal, onLeave: () => void): void => {
  const check = (): void => {
    const isInUse = [trigger, tip].some((part) => part.matches(':hover,:focus-visible,:has(:focus-visible)'));
    // What the trigger has opened takes the tooltip's place.
    if (!signal.aborted && (!isInUse || trigger.matches('[aria-haspopup][aria-expanded=true]'))) onLeave();
  };
  for (const name of ['pointerout', 'focusout', 'click'] as const) {
    on(rootOf(tip), name, signal, () => setTimeout(check, GRACE), true);
  }
};

/** Calls `onOutside` on a press anywhere else, or when the keyboard moves the focus there. */
export const watchOutside = (trigger: Element, tip: Element, signal: AbortSignal, onOutside: () => void): void => {
  const check = ({ type, target }: EventOf<'pointerdown' | 'focusin'>): void => {
    if (trigger.contains(target) || tip.contains(target)) return;
    if (type === 'pointerdown' || target.matches(':focus-visible')) onOutside();
  };
  for (const name of ['pointerdown', 'focusin'] as const) on(rootOf(tip), name, signal, check, true);
};
