export type Option<Value> = readonly [
    fallback: Value,
    /** Shown in the warning for a wrong value. */
    allowed: string,
    /** Takes trimmed text; returns `undefined` for a wrong value. */
    parse: (text: string) => Value | undefined
];
export type Schema = Record<string, Option<unknown>>;
export type Options<S extends Schema> = {
    [Key in keyof S]: S[Key][0];
};
export declare const flag: (fallback: boolean) => Option<boolean>;
export declare const text: (fallback?: string) => Option<string>;
export declare const number: (fallback: number) => Option<number>;
export declare const oneOf: <const Value extends string>(values: readonly Value[], fallback: Value) => Option<Value>;
/** Separated by commas or spaces in an attribute; an array in JSON or JavaScript. */
export declare const listOf: <const Value extends string>(values: readonly Value[], fallback: Value[]) => Option<Value[]>;
export declare const kebabCase: (key: string) => string;
/** Options given in JavaScript. Kept by element, so that a plugin's add-ons see them too. */
export declare const overrides: WeakMap<Element, Record<string, unknown>>;
/** Weakest first: the default, `data-x-config`, `data-x-<option>`, the JavaScript argument. */
export declare const readOptions: <S extends Schema>(plugin: string, schema: S, element: Element) => Options<S>;
