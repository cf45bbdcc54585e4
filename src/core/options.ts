import { attempt, warn } from './warn.js';

export type Option<Value> = readonly [
  fallback: Value,
  /** Shown in the warning for a wrong value. */
  allowed: string,
  /** Takes trimmed text; returns `undefined` for a wrong value. */
  parse: (text: string) => Value | undefined,
];

export type Schema = Record<string, Option<unknown>>;
export type Options<S extends Schema> = { [Key in keyof S]: S[Key][0] };

export const flag = (fallback: boolean): Option<boolean> => [
  fallback,
  'true or false',
  (text) => (/^(true|1|)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined),
];

export const text = (fallback = ''): Option<string> => [fallback, 'text', (value) => value || fallback];

export const number = (fallback: number): Option<number> => [
  fallback,
  'a number',
  (text) => (text && isFinite(+text) ? +text : undefined),
];

export const oneOf = <const Value extends string>(values: readonly Value[], fallback: Value): Option<Value> => [
  fallback,
  values.join(', '),
  (text) => values.find((value) => value === text.toLowerCase()),
];

/** Separated by commas or spaces in an attribute; an array in JSON or JavaScript. */
export const listOf = <const Value extends string>(values: readonly Value[], fallback: Value[]): Option<Value[]> => [
  fallback,
  `any of ${values.join(', ')}`,
  (text) => {
    const list = text.toLowerCase().match(/[^\s,]+/g) as Value[] | null;
    return list?.every((value) => values.includes(value)) ? list : undefined;
  },
];

export const kebabCase = (key: string): string => key.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Options given in JavaScript. Kept by element, so that a plugin's add-ons see them too. */
export const overrides = new WeakMap<Element, Record<string, unknown>>();

/** Weakest first: the default, `data-x-config`, `data-x-<option>`, the JavaScript argument. */
export const readOptions = <S extends Schema>(plugin: string, schema: S, element: Element): Options<S> => {
  const reject = (name: string, given: unknown, allowed: string): void =>
    warn(plugin, element, `data-x-${name}=${JSON.stringify(given)} is not valid; use ${allowed}`);

  const json = element.getAttribute('data-x-config')?.trim() || '{}';
  const config = attempt(() => JSON.parse(json) as Record<string, unknown> | null);
  if (!config || json[0] !== '{') reject('config', json, 'a JSON object');

  const options: Record<string, unknown> = {};
  for (const key in schema) {
    const name = kebabCase(key);
    const [fallback, allowed, parse] = schema[key] as Option<unknown>;
    const given =
      overrides.get(element)?.[key] ?? element.getAttribute(`data-x-${name}`) ?? config?.[key] ?? config?.[name];
    const value = given == null ? fallback : attempt(() => parse(`${given as string}`.trim()));
    if (value == null) reject(name, given, allowed);
    options[key] = value ?? fallback;
  }
  return options as Options<S>;
};
