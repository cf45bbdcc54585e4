// The one reader of a server's answer.
import type { Row } from '../../behaviors/lists/list.js';
import { attempt } from '../../core/warn.js';

/** One answer is cut to this many items. */
const MOST_ITEMS = 500;

export interface Keys {
  sourceValue: string;
  sourceLabel: string;
  /** A text field takes the label alone. */
  needsValues: boolean;
}

export interface Page {
  rows: Row[];
  /** The query that the server names for the next page, which may be empty. On the last page there is none. */
  next?: URLSearchParams;
  /** What the author should know about it. */
  problems: Set<string>;
}

/** A row that django-autocomplete-light marks with `create_id` offers to make a new item. */
export type Maker = (text: string) => Row['make'];

function isObject(value: unknown): value is Partial<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

/** What stands at the first of the keys that has anything. A key may lead further down, as `links.next`. */
function at(owner: unknown, ...keys: string[]): unknown {
  const follow = (key: string): unknown =>
    key.split('.').reduce((value, name) => (isObject(value) ? value[name] : undefined), owner);
  return keys.map(follow).find((value) => value != null);
}

function textAt(item: unknown, ...keys: string[]): string | undefined {
  const found = keys.map((key) => at(item, key)).find((value) => value != null && !isObject(value));
  return found === undefined ? undefined : String(found);
}

function isYes(value: unknown): boolean {
  return value != null && !/^(false|0|)$/i.test(String(value));
}

/** PHP prints a list whose keys have gaps as an object. */
function listFrom(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const entries = isObject(value) ? Object.entries(value) : [];
  const isList = entries.length > 0 && entries.every(([key, item]) => /^\d+$/.test(key) && isObject(item));
  return isList ? entries.map(([, item]) => item) : undefined;
}

/** An id of 64 bits does not fit in a number. It keeps its digits, or else is no id rather than a wrong one. */
export function parseJson(json: string): unknown {
  const keepDigits = (_key: string, value: unknown, context?: { source?: string }): unknown =>
    typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? context?.source : value;
  return attempt(() => JSON.parse(json, keepDigits) as unknown);
}

function readItem(item: unknown, keys: Keys): { value?: string; label?: string } {
  if (!isObject(item)) return item == null ? {} : { value: String(item), label: String(item) };
  // `value` goes with `label`. Beside `id` and `text` or `name`, it is the item's own data, such as a price.
  const isValueOwnData = item.label == null && textAt(item, 'text', 'name', 'title') !== undefined;
  const valueKeys = isValueOwnData ? ['id', 'value'] : ['value', 'id'];
  const labelKeys = ['label', 'text', 'name', 'title', 'value'];
  const label = textAt(item, ...(keys.sourceLabel === '' ? labelKeys : [keys.sourceLabel]));
  const value = textAt(item, ...(keys.sourceValue === '' ? valueKeys : [keys.sourceValue]));
  return { label, value: value ?? (keys.needsValues ? undefined : label) };
}

/** Throws the cause when the answer is of no use. */
export function readAnswer(answer: unknown, keys: Keys, maker?: Maker): Page {
  if (answer === undefined) throw new Error('the answer is no list in JSON, nor any valid JSON');
  const items = listFrom(answer) ?? listFrom(at(answer, 'results', 'data'));
  if (!items) throw new Error('the answer is no list in JSON, and has none under "results" or "data"');
  const problems = new Set<string>();
  const noValue = 'neither a value nor an id; name its key in data-x-source-value';
  let hasValues = false;

  function rowsFrom(item: unknown, path: string[]): Row[] {
    const { value, label } = readItem(item, keys);
    const children = listFrom(at(item, 'children')) ?? [];
    // A record may have no children and still be a choice.
    if (children.length > 0 || (value === undefined && at(item, 'children') !== undefined)) {
      hasValues ||= children.length === 0;
      return children.flatMap((child) => rowsFrom(child, label === undefined ? path : [...path, label]));
    }
    hasValues ||= value !== undefined;
    if (value === undefined) problems.add(`has an item with ${noValue}`);
    else if (label === undefined) problems.add('has an item with no label; name its key in data-x-source-label');
    const text = label ?? value;
    const isOffer = isYes(at(item, 'create_id'));
    if (text === undefined || (isOffer && !maker)) return [];
    const row: Row = {
      kind: 'option',
      label: text,
      value: value ?? text,
      path,
      description: textAt(item, 'description'),
      image: textAt(item, 'image'),
      isDisabled: value === undefined || isYes(at(item, 'disabled')),
      make: isOffer ? maker?.(value ?? text) : undefined,
    };
    return [row];
  }

  const rows = items.slice(0, MOST_ITEMS + 1).flatMap((item) => rowsFrom(item, []));
  if (items.length > 0 && !hasValues) throw new Error(`its items have ${noValue}`);
  if (rows.length > MOST_ITEMS) problems.add(`was cut to ${MOST_ITEMS} items; send it in pages`);
  const next = at(answer, 'next', 'next_page_url', 'links.next', 'pagination.more', 'more');
  // An empty page is the last, whatever it says.
  const query = isYes(next) && rows.length > 0 ? (/\?([^#]*)/.exec(String(next))?.[1] ?? '') : undefined;
  return {
    rows: rows.slice(0, MOST_ITEMS),
    next: query === undefined ? undefined : new URLSearchParams(query),
    problems,
  };
}
