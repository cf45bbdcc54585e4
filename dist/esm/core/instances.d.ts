import { type Options, type Schema } from './options.js';
export type Instance<Api> = Api & {
    /** Closes the component and forgets it. Removing the element does the same, so this is rarely needed. */
    dispose(): void;
};
type Reference = Element | string | null | undefined;
export interface Instances<S extends Schema, Api, Accepted = Options<S>> {
    readonly name: string;
    readonly options: S;
    getInstance(reference: Reference): Instance<Api> | null;
    /** Warns and returns `null` when the reference is not this plugin's kind of element. */
    getOrCreateInstance(reference: Reference, options?: Partial<Accepted>): Instance<Api> | null;
}
/** Disposes of every instance whose element has left the page. */
export declare function disposeRemoved(): void;
/**
 * Keeps one instance for each element that matches `selector`, made on first use.
 * `create` gets a reader of the current options, and a signal that aborts on disposal.
 */
export declare function defineInstances<E extends HTMLElement, S extends Schema, Api extends object>(name: string, selector: string, schema: S, create: (element: E, options: () => Options<S>, lifetime: AbortSignal) => Api): Instances<S, Api>;
export {};
