export interface Option<Value> {
    readonly fallback: Value;
    /** Shown in the warning for a wrong value. */
    readonly allowed: string;
    /** Takes trimmed text; returns `undefined` for a wrong value. */
    readonly parse: (text: string) => Value | undefined;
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
/** Separated by commas or spaces in an attribute; an array in JSON or JavaScript. */
export declare function listOf<const Value extends string>(values: readonly Value[], fallback: Value[]): Option<Value[]>;
export declare function kebabCase(key: string): string;
/** Options given in JavaScript. Kept by element, so that a plugin's add-ons see them too. */
export declare const overrides: WeakMap<Element, Partial<Record<string, unknown>>>;
/** A plugin's defaults, as `<meta name="oriel-config">` changes them. Only the one in `head` counts. */
export declare function pageDefaults<S extends Schema>(plugin: string, schema: S): Options<S>;
/** Weakest first: the `defaults`, `data-x-config`, `data-x-<option>`, the JavaScript argument. */
export declare function readOptions<S extends Schema>(plugin: string, schema: S, element: Element, defaults?: Options<S>): Options<S>;
