import { type EventName, type EventOf } from '../../core/events.js';
/** Captures events at a root or the window, until `signal` aborts. */
export declare function onShared<Name extends EventName>(target: EventTarget, names: Name[], signal: AbortSignal, handler: (event: EventOf<Name>) => void): void;
/** Runs `work` in the next task. */
export declare function later(work: () => void): void;
