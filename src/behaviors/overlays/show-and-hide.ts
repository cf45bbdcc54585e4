import { native } from '../../core/dom.js';
import { emit, isAllowed } from '../../core/events.js';

export interface Toggle<Detail> {
  readonly isOpen: boolean;
  /** Listeners can refuse this, and `close`. */
  open(detail: Detail): void;
  close(detail?: object): void;
  forceClose(detail?: object): void;
}

/**
 * The life cycle of everything that opens and closes: `show` then `shown`, `hide` then `hidden`, always in pairs,
 * ending in the state last asked for.
 *
 * `enter` opens the component and ties its closing to the signal, whose `reason` is then the detail of `hide`.
 */
export function createToggle<Detail extends object>(
  name: string,
  element: HTMLElement,
  enter: (whileOpen: AbortSignal, detail: Detail) => void,
): Toggle<Detail> {
  let opening: AbortController | undefined;
  let isWanted = false;
  /** Fires the `shown` or `hidden` that is still owed. */
  let announceEnd: (() => void) | undefined;

  const isOpen = (): boolean => opening?.signal.aborted === false;
  const isAsWanted = (): boolean => isWanted === isOpen();

  function announceAfterAnimations(announce: () => void): void {
    const animations = native(element).getAnimations();
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
      if (announceEnd === announce) announce();
    });
  }

  // Any listener may ask for the opposite, hence the look after each event.
  function request(shouldOpen: boolean, detail: object, canRefuse: boolean): void {
    if (isWanted === shouldOpen) return;
    isWanted = shouldOpen;
    announceEnd?.();
    if (isAsWanted()) return;

    const [before, after] = shouldOpen ? ['show', 'shown'] : ['hide', 'hidden'];
    if (!canRefuse) emit(element, `${before}.${name}`, detail);
    else if (!isAllowed(element, `${before}.${name}`, detail)) isWanted = isOpen();
    if (isAsWanted()) return;

    const announce = (): void => {
      announceEnd = undefined;
      emit(element, `${after}.${name}`, detail);
    };
    announceEnd = announce;
    if (shouldOpen) {
      opening = new AbortController();
      enter(opening.signal, detail as Detail);
    } else {
      opening?.abort(detail);
    }
    announceAfterAnimations(announce);
  }

  return {
    get isOpen() {
      return isOpen();
    },
    open: (detail) => request(true, detail, true),
    close: (detail = {}) => request(false, detail, true),
    forceClose: (detail = {}) => request(false, detail, false),
  };
}
