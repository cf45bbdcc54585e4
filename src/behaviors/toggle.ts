import { emit } from '../core/events.js';

/** Asks for a state. Listeners can refuse the change unless it is `forced`. */
export type SetOpen = (open: boolean, detail?: object, forced?: boolean) => void;

/**
 * The life cycle of everything that opens and closes: `show` then `shown`, `hide` then `hidden`, always in pairs,
 * ending in the state last asked for.
 *
 * `enter` opens the component and ties its closing to the signal, whose `reason` is then the detail of `hide`.
 */
export const createToggle = <Detail>(
  name: string,
  element: HTMLElement,
  enter: (whileOpen: AbortSignal, detail: Detail) => void,
): [setOpen: SetOpen, isOpen: () => boolean] => {
  let opening: AbortController | undefined;
  let wanted = false;
  let announceEnd: (() => void) | undefined;
  const isOpen = (): boolean => opening?.signal.aborted === false;

  const setOpen: SetOpen = (open, detail = {}, forced) => {
    if (wanted === open) return;
    wanted = open;
    announceEnd?.();
    // Any listener may have asked for the opposite meanwhile, hence the second looks.
    if (wanted === isOpen()) return;
    if (!emit(element, (open ? 'show.' : 'hide.') + name, detail, !forced)) wanted = isOpen();
    if (wanted === isOpen()) return;

    const announce = (announceEnd = (): void => {
      announceEnd = undefined;
      emit(element, (open ? 'shown.' : 'hidden.') + name, detail);
    });
    if (open) enter((opening = new AbortController()).signal, detail as Detail);
    else opening?.abort(detail);

    void Promise.allSettled(element.getAnimations().map((animation) => animation.finished)).then(() => {
      if (announceEnd === announce) announce();
    });
  };
  return [setOpen, isOpen];
};
