type Events = HTMLElementEventMap & Pick<WindowEventMap, 'hashchange' | 'pagehide' | 'pageshow' | 'storage'> & Record<`${'htmx' | 'turbo'}:${string}`, CustomEvent>;
export type EventName = keyof Events;
/** An event inside a component, whose target is always an element. */
export type EventOf<Name extends EventName> = Events[Name] & {
    target: HTMLElement;
};
/** Listens until `signal` aborts; with `undefined`, for as long as the target exists. */
export declare const on: <Name extends EventName>(target: EventTarget, name: Name, signal: AbortSignal | undefined, handler: (event: EventOf<Name>) => void, capture?: boolean) => void;
export declare const onAbort: (signal: AbortSignal, cleanUp: () => void) => void;
/** Returns false when a listener prevented the event. */
export declare const emit: (element: Element, name: string, detail?: object, cancelable?: boolean) => boolean;
/** The four events of a plugin that opens and closes, for adding to `GlobalEventHandlersEventMap`. */
export type ToggleEvents<Name extends string, ShowDetail = object, HideDetail = object> = Record<`show.${Name}` | `shown.${Name}`, CustomEvent<ShowDetail>> & Record<`hide.${Name}` | `hidden.${Name}`, CustomEvent<HideDetail>>;
export {};
