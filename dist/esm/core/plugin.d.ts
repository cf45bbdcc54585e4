import type { Root } from './dom.js';
import type { EventName, EventOf } from './events.js';
import type { Schema } from './options.js';
/** Hears events on every present and future match of `selector`, through one listener on the root. */
export type Delegate = <Name extends EventName>(name: Name, selector: string, handler: (match: HTMLElement, event: EventOf<Name>) => void) => void;
/** As a key of `connect`: every change lies inside the root element, so its function runs after each. */
export declare const ANY_CHANGE = ":root";
export interface Plugin {
    readonly name: string;
    readonly options?: Schema;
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
