import type { Root } from './dom.js';
import type { EventName, EventOf } from './events.js';
import type { Schema } from './options.js';
/**
 * Hears events on every present and future match of `selector`, through one listener for the root.
 * Handlers with a higher `priority` hear an event first, in whatever order their plugins were started.
 */
export type Delegate = <Name extends EventName>(name: Name, selector: string, handler: (match: HTMLElement, event: EventOf<Name>) => void, priority?: number) => void;
/** The priority of a handler that may refuse a click on a trigger. */
export declare const BEFORE_TRIGGERS = 1;
/** The priority of a handler that may keep an event from all others. */
export declare const BEFORE_ALL = 2;
export interface Plugin {
    readonly name: string;
    readonly options?: Schema;
    /** A selector for what needs this plugin. The lazy loader fetches it once the page has a match. */
    readonly markup?: string;
    /** A selector for the elements whose clicks the lazy loader holds back until then. */
    readonly clicks?: string;
    /**
     * What to do with the matches of each selector: at start, on arrival, and again when their content or an
     * observed attribute changes. Each function must therefore be safe to repeat.
     */
    readonly connect?: Record<string, (element: never) => void>;
    /** The attributes to observe. */
    readonly attributeFilter?: string[];
    /** Runs once for each root. */
    listen?(delegate: Delegate, root: Root): void;
}
export declare function isPlugin(value: unknown): value is Plugin;
