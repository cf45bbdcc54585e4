import { contains, isConnected, matches, queryAll, rootOf, setAttributes } from '../../core/dom.js';
import { CAPTURE, type EventName, type EventOf, on, onAbort } from '../../core/events.js';
import { GENERATED, onMorph, rememberElement } from '../../core/morph.js';
import { onPageChange } from '../../core/observe.js';
import { warn } from '../../core/warn.js';
import { attributesOf, identityOf } from '../actions/identity.js';
import { focusedNear, focusFirst, isFocusLost, rememberPlace } from '../focus/focus.js';
import { findTrigger, setExpanded } from './expanded.js';
import { pushPopupLayer } from './layers.js';
import { float, placementOf, type PositionOptions } from './position.js';
import { createToggle } from './show-and-hide.js';
import { setPopoverOpen } from './top-layer.js';

export interface PopupApi {
  readonly isOpen: boolean;
  /** Opens it beside `trigger`, by default the first that names it. */
  show(trigger?: HTMLElement | null): void;
  hide(): void;
  toggle(trigger?: HTMLElement | null): void;
}

export interface PopupParts {
  name: string;
  popup: HTMLElement;
  /** Where its events fire and its `data-placement` stands, when that is not the popup. */
  source?: HTMLElement;
  options: () => PositionOptions;
  lifetime: AbortSignal;
  /** What it stands beside, when that is more than the trigger. */
  anchor?: () => HTMLElement;
  /** What can be pressed without closing it, when that is more than the trigger. */
  face?: () => HTMLElement;
  /** Runs once it shows, and places the focus. */
  enter: (whileOpen: AbortSignal, trigger: HTMLElement) => void;
  /** Runs when it shows again after a morph, before the focus is put back. */
  restore?: (trigger: HTMLElement) => void;
  /** May use up an Escape, and tells whether it did. */
  goBack?: () => boolean;
  /** Whether the focus goes back to where it was, and not to the trigger. */
  leavesFocus?: () => boolean;
}

/** What a popup would do. One that a morph has given another row's actions must not stay open under the pointer. */
function actionsOf(popup: HTMLElement, trigger: HTMLElement): string {
  const controls = queryAll(popup, `a,button,form,[type=hidden]`).filter((control) => !matches(control, GENERATED));
  return JSON.stringify([identityOf(trigger), ...[popup, ...controls].map(attributesOf)]);
}

/** Calls `hide` on a press or the focus outside `parts`, also in a frame, and ahead of a modal. */
function onLeaving(parts: () => HTMLElement[], signal: AbortSignal, hide: () => void): void {
  const hideIfOutside = (event: EventOf<EventName>): void => {
    const isModal = matches(event.target, 'dialog');
    if (!isModal && parts().some((part) => event.composedPath().includes(part))) return;
    // One press on a backdrop closes one layer.
    if (isModal && event.type === 'pointerdown') event.stopPropagation();
    hide();
  };
  // Closing ahead of a modal leaves the focus on the trigger, where the modal then returns it.
  on(document, ['pointerdown', 'focusin', 'show.modal'], signal, hideIfOutside, CAPTURE);
  // A frame keeps its presses to itself. Firefox names it as focused only after this event.
  on(window, 'blur', signal, () =>
    setTimeout(() => {
      const frame = document.activeElement;
      if (!signal.aborted && matches(frame, 'iframe') && !parts().some((part) => contains(part, frame))) hide();
    }),
  );
}

/** A popover that stands beside its trigger until Escape, a press or the focus elsewhere, or a modal closes it. */
export function createPopup(parts: PopupParts): PopupApi {
  const { name, popup, source = popup, lifetime } = parts;

  const state = createToggle(name, source, (signal, detail: { trigger: HTMLElement }) => {
    let { trigger } = detail;
    let standing = new AbortController();
    const focusedBefore = focusedNear(popup);
    const focusNearTrigger = rememberPlace(trigger);

    function standBeside(): void {
      standing.abort();
      standing = new AbortController();
      const options = parts.options();
      const placement = placementOf(name, source, options, 'bottom-start');
      // The browser's own light dismissal can be neither refused nor told from a press on the trigger.
      setAttributes(popup, { popover: 'manual' });
      setExpanded(trigger, true);
      float(popup, { trigger, anchor: parts.anchor?.(), placement, options, onLost: forceClose }, standing.signal);
    }

    function surviveMorphs(): void {
      const findSuccessor = rememberElement(trigger);
      let actions = actionsOf(popup, trigger);
      let findFocused: (() => HTMLElement | null) | undefined;
      on(popup, 'focusin', signal, ({ target }) => (findFocused = rememberElement(target)));
      onPageChange(popup, signal, () => (actions = actionsOf(popup, trigger)));
      onMorph(popup, signal, () => {
        trigger = findSuccessor() ?? trigger;
        if (!isConnected(trigger) || actions !== actionsOf(popup, trigger)) return forceClose();
        standBeside();
        parts.restore?.(trigger);
        focusFirst([findFocused?.()], { preventScroll: true });
      });
    }

    onAbort(signal, () => {
      const hadFocus = contains(popup, focusedNear(popup)) || isFocusLost();
      standing.abort();
      setPopoverOpen(popup, false);
      setExpanded(trigger, false);
      if (!hadFocus) return;
      const homes = parts.leavesFocus?.() === true ? [focusedBefore, trigger] : [trigger];
      const candidates = homes.filter((home) => home !== document.body);
      // The trigger may be what has just been scrolled away.
      if (!focusFirst(candidates, { preventScroll: true })) focusNearTrigger();
    });
    standBeside();
    pushPopupLayer(popup, signal, () => {
      if (parts.goBack?.() !== true) hide();
    });
    onLeaving(() => [popup, parts.face?.() ?? trigger], signal, hide);
    if (!matches(popup, GENERATED)) surviveMorphs();
    parts.enter(signal, trigger);
  });

  function show(given?: HTMLElement | null): void {
    if (state.isOpen || !isConnected(popup) || lifetime.aborted) return;
    const trigger = given ?? findTrigger(name, rootOf(popup), popup);
    if (trigger) state.open({ trigger });
    else warn(name, popup, 'no trigger names it');
  }

  function hide(): void {
    state.close();
  }

  function forceClose(): void {
    state.forceClose();
  }

  onAbort(lifetime, forceClose);
  return {
    get isOpen() {
      return state.isOpen;
    },
    show,
    hide,
    toggle: (trigger) => (state.isOpen ? hide() : show(trigger)),
  };
}
