import type { Row } from '../../behaviors/lists/list.js';
import { pageDefaults, text } from '../../core/options.js';

/** One answer is cut to this many items. */
export const LIMIT = 500;

export interface Page {
  rows: Row[];
  hasMore: boolean;
  wasCut: boolean;
}

type Item = Partial<
  Record<'value' | 'id' | 'label' | 'text' | 'description' | 'image' | 'disabled' | 'children', unknown>
>;

function textFrom(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** Takes `{value, label}`, Select2's `{id, text}` with its `children`, and bare text. */
function rowsFrom(given: unknown, path: string[] = []): Row[] {
  const item = (typeof given === 'object' ? (given ?? {}) : { value: given }) as Item;
  const label = textFrom(item.label ?? item.text);
  if (Array.isArray(item.children))
    return item.children.flatMap((child) => rowsFrom(child, label === undefined ? path : [label]));
  const value = textFrom(item.value ?? item.id);
  if (value === undefined) throw new Error('an item has neither a value nor an id');
  const [description, image] = [item.description, item.image].map(textFrom);
  return [
    { kind: 'option', value, label: label ?? value, path, description, image, isDisabled: item.disabled === true },
  ];
}

/** Markup alone cannot send what people type to another site: only the page's own config can allow that. */
function isAllowed({ origin }: URL): boolean {
  const allowed = pageDefaults('source', { origins: text() }).origins.split(/[\s,]+/);
  return origin === location.origin || allowed.includes(origin);
}

/** Rejects with the cause of any failure. */
export async function fetchPage(
  source: string,
  parameters: Record<string, string>,
  signal: AbortSignal,
): Promise<Page> {
  const address = new URL(source, document.baseURI);
  if (!isAllowed(address)) throw new Error(`${address.origin} is not among the source origins in oriel-config`);
  for (const [name, value] of Object.entries(parameters)) address.searchParams.set(name, value);
  const mode = address.origin === location.origin ? 'same-origin' : 'cors';
  const response = await fetch(address, { signal, mode, headers: { accept: 'application/json' } });
  if (!response.ok) throw new Error(`the status is ${response.status}`);

  const answer = (await response.json().catch(() => null)) as {
    results?: unknown;
    pagination?: { more?: unknown };
  } | null;
  const items = Array.isArray(answer) ? answer : answer?.results;
  if (!Array.isArray(items)) throw new Error('the answer is no list in JSON');
  const rows = items.slice(0, LIMIT + 1).flatMap((item) => rowsFrom(item));
  // An empty page is the last, whatever it says.
  return {
    rows: rows.slice(0, LIMIT),
    hasMore: answer?.pagination?.more === true && rows.length > 0,
    wasCut: rows.length > LIMIT,
  };
}
