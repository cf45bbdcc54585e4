import { type Root } from './dom.js';
type Events = HTMLElementEventMap & Pick<WindowEventMap, 'beforeunload' | 'hashchange' | 'pagehide' | 'pageshow' | 'popstate' | 'storage'>;
export type EventName = keyof Events;
/** An event inside a component, whose target is always an element. */
export type EventOf<Name extends EventName> = Events[Name] & {
    target: HTMLElement;
};
/** Listens until `signal` aborts; with `undefined`, for as long as the target exists. */
export declare function on<Name extends EventName>(target: EventTarget, names: Name | Name[], signal: AbortSignal | undefined, handler: (event: EventOf<Name>) => unknown, options?: Pick<AddEventListenerOptions, 'capture' | 'passive'>): void;
/** Capturing reaches events that do not bubble, and those that the page stops on their way up. */
export declare const CAPTURE: {
    capture: boolean;
};
export declare function onAbort(signal: AbortSignal, cleanUp: () => void): void;
/** Calls back when Back or Forward shows the page again just as it was left. */
export declare function onPageRestored(signal: AbortSignal | undefined, callback: () => void): void;
/** Where a root's events are heard before any listener that the page has on the document. */
export declare function outermostOf(root: Root): EventTarget;
/** For an event that is still being captured: runs `act` after the page's own listeners, unless they prevent it. */
export declare function unlessPrevented(event: Event, act: () => void): void;
/** Keeps an event from the browser and from every listener that has not heard it yet. */
export declare function swallow(event: Event): void;
/** Has the browser ask whether to leave the page. */
export declare function askBeforeUnload(event: BeforeUnloadEvent): void;
export declare function emit(element: Element, name: string, detail?: object): void;
/** Fires a cancelable event, and tells whether every listener let it pass. */
export declare function isAllowed(element: Element, name: string, detail?: object): boolean;
/** The four events of a plugin that opens and closes, for adding to `GlobalEventHandlersEventMap`. */
export type ToggleEvents<Name extends string, ShowDetail = object, HideDetail = object> = Record<`show.${Name}` | `shown.${Name}`, CustomEvent<ShowDetail>> & Record<`hide.${Name}` | `hidden.${Name}`, CustomEvent<HideDetail>>;
export {};
