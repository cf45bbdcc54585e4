import { native, type Root } from './dom.js';

type Events = HTMLElementEventMap &
  Pick<WindowEventMap, 'beforeunload' | 'hashchange' | 'pagehide' | 'pageshow' | 'popstate' | 'storage'>;

export type EventName = keyof Events;

/** An event inside a component, whose target is always an element. */
export type EventOf<Name extends EventName> = Events[Name] & { target: HTMLElement };

/** Listens until `signal` aborts; with `undefined`, for as long as the target exists. */
export function on<Name extends EventName>(
  target: EventTarget,
  names: Name | Name[],
  signal: AbortSignal | undefined,
  handler: (event: EventOf<Name>) => unknown,
  options: Pick<AddEventListenerOptions, 'capture' | 'passive'> = {},
): void {
  for (const name of [names].flat()) {
    native(target).addEventListener(name, handler as EventListener, { ...options, signal });
  }
}

/** Capturing reaches events that do not bubble, and those that the page stops on their way up. */
export const CAPTURE = { capture: true };

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  signal.addEventListener('abort', cleanUp);
}

/** Calls back when Back or Forward shows the page again just as it was left. */
export function onPageRestored(signal: AbortSignal | undefined, callback: () => void): void {
  on(window, 'pageshow', signal, ({ persisted }) => {
    if (persisted) callback();
  });
}

/** Where a root's events are heard before any listener that the page has on the document. */
export function outermostOf(root: Root): EventTarget {
  return root === document ? window : root;
}

/** For an event that is still being captured: runs `act` after the page's own listeners, unless they prevent it. */
export function unlessPrevented(event: Event, act: () => void): void {
  const waiting = new AbortController();
  const lastStop = event.composedPath().at(event.bubbles ? -1 : 0) as EventTarget;
  on(lastStop, event.type as EventName, waiting.signal, (heard: Event) => {
    if (heard === event && !event.defaultPrevented) act();
  });
  setTimeout(() => waiting.abort());
}

/** Keeps an event from the browser and from every listener that has not heard it yet. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Has the browser ask whether to leave the page. */
export function askBeforeUnload(event: BeforeUnloadEvent): void {
  event.preventDefault();
  // Chrome asks without this only from version 119.
  Reflect.set(event, 'returnValue', true);
}

export function emit(element: Element, name: string, detail: object = {}): void {
  native(element).dispatchEvent(new CustomEvent(name, { bubbles: true, detail }));
}

/** Fires a cancelable event, and tells whether every listener let it pass. */
export function isAllowed(element: Element, name: string, detail: object = {}): boolean {
  return native(element).dispatchEvent(new CustomEvent(name, { bubbles: true, cancelable: true, detail }));
}

/** The four events of a plugin that opens and closes, for adding to `GlobalEventHandlersEventMap`. */
export type ToggleEvents<Name extends string, ShowDetail = object, HideDetail = object> = Record<
  `show.${Name}` | `shown.${Name}`,
  CustomEvent<ShowDetail>
> &
  Record<`hide.${Name}` | `hidden.${Name}`, CustomEvent<HideDetail>>;
