/** The fields that the loader saw edited while the guards were still on their way. */
export declare const earlyEdits: WeakSet<EventTarget>;
