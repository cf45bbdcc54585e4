import { attributeOf, query } from './dom.js';
import { languageOf, translationAt } from './languages.js';
import { itemsOf, type Reading, readNumber } from './printed.js';
import { shared } from './shared.js';
import { attempt, warn } from './warn.js';

export interface Option<Value> {
  readonly fallback: Value;
  /** Shown in the warning for a wrong value. */
  readonly allowed: string;
  /** Takes trimmed text; returns `undefined` for a wrong value. */
  readonly parse: (text: string, reading?: Reading) => Value | undefined;
}

export type Schema = Record<string, Option<unknown>>;
export type Options<S extends Schema> = { [Key in keyof S]: S[Key]['fallback'] };

export function flag(fallback: boolean): Option<boolean> {
  return {
    fallback,
    allowed: 'true or false',
    parse(text) {
      if (/^(true|1|)$/i.test(text)) return true;
      return /^(false|0)$/i.test(text) ? false : undefined;
    },
  };
}

export function text(fallback = ''): Option<string> {
  return { fallback, allowed: 'text', parse: (value) => (value === '' ? fallback : value) };
}

/** Text that people read or hear, and that a site in another language replaces. */
export function words(english: string): Option<string> {
  return { ...text(english), allowed: 'words' };
}

export function number(fallback: number): Option<number> {
  return { fallback, allowed: 'a number', parse: readNumber };
}

export function oneOf<const Value extends string>(values: readonly Value[], fallback: Value): Option<Value> {
  return {
    fallback,
    allowed: values.join(', '),
    parse: (text) => values.find((value) => value === text.toLowerCase()),
  };
}

/** Any number of `item`, in an attribute or an array. The good ones outlive a bad one. */
export function many<Value>(item: Omit<Option<Value>, 'fallback'>, fallback: Value[] = []): Option<Value[]> {
  return {
    fallback,
    allowed: `any of ${item.allowed}`,
    parse(text, reading) {
      const items = itemsOf(text);
      const values = items.flatMap((one) => item.parse(one) ?? []);
      if (values.length === items.length) return values;
      if (values.length === 0) return undefined;
      reading?.complain(`${items.filter((one) => item.parse(one) === undefined).join(', ')} is left out`);
      return values;
    },
  };
}

export function listOf<const Value extends string>(values: readonly Value[], fallback: Value[]): Option<Value[]> {
  return many(oneOf(values, values[0] as Value), fallback);
}

export function kebabCase(key: string): string {
  return key.replace(/[A-Z]/g, '-$&').toLowerCase();
}

type Given = Partial<Record<string, unknown>>;

/** Options given in JavaScript. Kept by element, so that a plugin's add-ons see them too. */
export const overrides = shared('overrides', new WeakMap<Element, Given>());

function readJson(plugin: string, element: Element | null, attribute: string): Given {
  if (!element) return {};
  const json = attributeOf(element, attribute)?.trim() ?? '';
  if (json === '') return {};
  const parsed = json.startsWith('{') ? attempt(() => JSON.parse(json) as Given) : undefined;
  if (!parsed) warn(plugin, element, `${attribute}=${JSON.stringify(json)} is not valid; use a JSON object`);
  return parsed ?? {};
}

/** Parses what was given for one attribute, with at most one warning. */
export function parseGiven<Value>(
  plugin: string,
  element: Element,
  attribute: string,
  given: unknown,
  { allowed, parse }: Option<Value>,
): Value | undefined {
  let cause = '';
  const reading: Reading = { language: () => languageOf(element), complain: (text) => (cause ||= `: ${text}`) };
  const value = attempt(() => parse(String(given).trim(), reading));
  if (value === undefined || cause !== '') {
    warn(plugin, element, `${attribute}=${JSON.stringify(given)} is not valid${cause}; use ${allowed}`);
  }
  return value;
}

/** Every component of a page reads the same few schemas, so their names are spelled out once. */
const entriesBySchema = new WeakMap<Schema, [key: string, name: string, option: Option<unknown>][]>();

/** Parses what `givenFor` finds for each option. Where that is nothing, or wrong, the `weaker` value stands. */
function parseOver<S extends Schema>(
  plugin: string,
  schema: S,
  element: Element,
  weaker: Given,
  givenFor: (key: string, name: string) => unknown,
): Options<S> {
  const entries =
    entriesBySchema.get(schema) ?? Object.entries(schema).map(([key, option]) => [key, kebabCase(key), option]);
  entriesBySchema.set(schema, entries);
  const options: Given = {};
  for (const [key, name, option] of entries) {
    const given = givenFor(key, name);
    const value = given == null ? undefined : parseGiven(plugin, element, `data-x-${name}`, given, option);
    options[key] = value ?? weaker[key] ?? option.fallback;
  }
  return options as Options<S>;
}

/** A plugin's defaults in the language of `near`, as the `<meta name="oriel-config">` in `head` changes them. */
export function pageDefaults<S extends Schema>(
  plugin: string,
  schema: S,
  near: Element = document.documentElement,
): Options<S> {
  const meta = query(document.head, 'meta[name=oriel-config]');
  const config = readJson('config', meta, 'content')[plugin] as Given | null | undefined;
  return parseOver(
    plugin,
    schema,
    meta ?? document.head,
    translationAt(near)[plugin] ?? {},
    (key, name) => config?.[key] ?? config?.[name],
  );
}

/** Weakest first: the `defaults`, `data-x-config`, `data-x-<option>`, the JavaScript argument. */
export function readOptions<S extends Schema>(
  plugin: string,
  schema: S,
  element: Element,
  defaults = pageDefaults(plugin, schema, element),
): Options<S> {
  const config = readJson(plugin, element, 'data-x-config');
  const passed = overrides.get(element);
  return parseOver(
    plugin,
    schema,
    element,
    defaults,
    (key, name) => passed?.[key] ?? attributeOf(element, `data-x-${name}`) ?? config[key] ?? config[name],
  );
}
