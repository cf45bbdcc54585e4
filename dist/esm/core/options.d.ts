import { type Reading } from './printed.js';
export interface Option<Value> {
    readonly fallback: Value;
    /** Shown in the warning for a wrong value. */
    readonly allowed: string;
    /** Takes trimmed text; returns `undefined` for a wrong value. */
    readonly parse: (text: string, reading?: Reading) => Value | undefined;
}
export type Schema = Record<string, Option<unknown>>;
export type Options<S extends Schema> = {
    [Key in keyof S]: S[Key]['fallback'];
};
export declare function flag(fallback: boolean): Option<boolean>;
export declare function text(fallback?: string): Option<string>;
/** Text that people read or hear, and that a site in another language replaces. */
export declare function words(english: string): Option<string>;
export declare function number(fallback: number): Option<number>;
export declare function oneOf<const Value extends string>(values: readonly Value[], fallback: Value): Option<Value>;
/** Any number of `item`, in an attribute or an array. The good ones outlive a bad one. */
export declare function many<Value>(item: Omit<Option<Value>, 'fallback'>, fallback?: Value[]): Option<Value[]>;
export declare function listOf<const Value extends string>(values: readonly Value[], fallback: Value[]): Option<Value[]>;
export declare function kebabCase(key: string): string;
/** Options given in JavaScript. Kept by element, so that a plugin's add-ons see them too. */
export declare const overrides: WeakMap<Element, Partial<Record<string, unknown>>>;
/** Parses what was given for one attribute, with at most one warning. */
export declare function parseGiven<Value>(plugin: string, element: Element, attribute: string, given: unknown, { allowed, parse }: Option<Value>): Value | undefined;
/** A plugin's defaults in the language of `near`, as the `<meta name="oriel-config">` in `head` changes them. */
export declare function pageDefaults<S extends Schema>(plugin: string, schema: S, near?: Element): Options<S>;
/** Weakest first: the `defaults`, `data-x-config`, `data-x-<option>`, the JavaScript argument. */
export declare function readOptions<S extends Schema>(plugin: string, schema: S, element: Element, defaults?: Options<S>): Options<S>;
