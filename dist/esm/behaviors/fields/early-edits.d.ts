/** The fields that the loader saw edited while the guards were still on their way. */
export declare const earlyEdits: WeakSet<EventTarget>;
/** What guarded forms' fields held when the person first acted. An editor writes to its field without an event. */
export declare const earlyValues: WeakMap<Element, unknown>;
export declare function wasEditedEarly(field: Element): boolean;
