import { contains, matches, rootOf } from '../../core/dom.js';
import { CAPTURE, type EventOf, on } from '../../core/events.js';

/** Time for the pointer to cross from the trigger to the tooltip, in milliseconds. */
const GRACE = 100;

/** Calls `onLeave` when neither the trigger nor the tooltip has the pointer or the keyboard focus any more. */
export function watchLeaving(trigger: Element, tip: Element, signal: AbortSignal, onLeave: () => void): void {
  function check(): void {
    const isInUse = [trigger, tip].some((part) => matches(part, ':hover,:focus-visible,:has(:focus-visible)'));
    // What the trigger has opened takes the tooltip's place.
    const hasOpenedMore = matches(trigger, '[aria-haspopup][aria-expanded=true]');
    if (!signal.aborted && (!isInUse || hasOpenedMore)) onLeave();
  }
  on(rootOf(tip), ['pointerout', 'focusout', 'click'], signal, () => setTimeout(check, GRACE), CAPTURE);
}

/** Calls `onOutside` on a press anywhere else, or when the keyboard moves the focus there. */
export function watchOutside(trigger: Element, tip: Element, signal: AbortSignal, onOutside: () => void): void {
  function check({ type, target }: EventOf<'pointerdown' | 'focusin'>): void {
    if (contains(trigger, target) || contains(tip, target)) return;
    if (type === 'pointerdown' || matches(target, ':focus-visible')) onOutside();
  }
  on(rootOf(tip), ['pointerdown', 'focusin'], signal, check, CAPTURE);
}
