import type { Row } from '../../behaviors/lists/list.js';
import { query, rootOf } from '../../core/dom.js';
import { pageDefaults, text } from '../../core/options.js';
import { warn } from '../../core/warn.js';
import { type Maker, type Page, parseJson, readAnswer } from './answer.js';
import { valuesSentWith } from './depends.js';
import type { SourceOptions } from './options.js';

/** What the server has listed so far for one text. */
export interface Pages {
  readonly rows: Row[];
  readonly count: number;
  readonly next?: Page['next'];
}

export const NO_PAGES: Pages = { rows: [], count: 0 };

/** Markup alone cannot send what people type to another site: only the page's own config can allow that. */
function isAllowed({ origin }: URL): boolean {
  const allowed = pageDefaults('source', { origins: text() }).origins.split(/[\s,]+/);
  return origin === location.origin || allowed.includes(origin);
}

/** A later query replaces all the values that an earlier one has for a name. */
function addressOf(source: string, queries: URLSearchParams[]): URL {
  const address = new URL(source, document.baseURI);
  if (!isAllowed(address)) throw new Error(`${address.origin} is not among the source origins in oriel-config`);
  for (const parameters of queries) {
    parameters.forEach((_value, name) => address.searchParams.delete(name));
    parameters.forEach((value, name) => address.searchParams.append(name, value));
  }
  return address;
}

/** `ownHeaders` go only to the page's own origin. Another would first have to allow them. */
async function fetchJson(address: URL, request: RequestInit, ownHeaders = {}): Promise<unknown> {
  const isOwn = address.origin === location.origin;
  const response = await fetch(address, {
    ...request,
    mode: isOwn ? 'same-origin' : 'cors',
    headers: { accept: 'application/json', ...(isOwn ? { 'x-requested-with': 'XMLHttpRequest', ...ownHeaders } : {}) },
  });
  if (!response.ok) throw new Error(`the status is ${response.status}`);
  return parseJson(await response.text());
}

function csrfTokenFor(host: HTMLElement): string {
  const field = query<HTMLInputElement>(rootOf(host), 'input[name=csrfmiddlewaretoken]');
  return field?.value ?? /(?:^|; )csrftoken=([^;]*)/.exec(document.cookie)?.[1] ?? '';
}

async function warningOfFailure<Result>(
  host: HTMLElement,
  source: string,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!signal.aborted) warn('source', host, `data-x-source="${source}" failed: ${(error as Error).message}`);
    throw error;
  }
}

/** As django-autocomplete-light has it: the text is posted to the same address, which answers with the new item. */
function makerFor(host: HTMLElement, options: SourceOptions): Maker {
  return (name) => (signal) =>
    warningOfFailure(host, options.source, signal, async () => {
      const request = { method: 'POST', body: new URLSearchParams({ text: name }), signal };
      const address = addressOf(options.source, [valuesSentWith(host, options.sourceWith)]);
      const item = await fetchJson(address, request, { 'x-csrftoken': csrfTokenFor(host) });
      return readAnswer([item], { ...options, needsValues: true }).rows[0] as Row;
    });
}

/** Adds the next page to those that came `before`. A failure is warned of, and rejects. */
export function fetchNextPage(
  host: HTMLElement,
  options: SourceOptions,
  search: string,
  before: Pages,
  signal: AbortSignal,
): Promise<Pages> {
  return warningOfFailure(host, options.source, signal, async () => {
    const count = before.count + 1;
    // Of an address for the next page only the query counts: behind a proxy its origin is wrong, and it may lack the text.
    const address = addressOf(options.source, [
      valuesSentWith(host, options.sourceWith),
      new URLSearchParams({ [options.sourceParam]: search, page: String(count) }),
      before.next ?? new URLSearchParams(),
    ]);
    const needsValues = host instanceof HTMLSelectElement;
    const maker = needsValues ? makerFor(host, options) : undefined;
    const page = readAnswer(await fetchJson(address, { signal }), { ...options, needsValues }, maker);
    const known = new Set(before.rows.map(({ value }) => value));
    const fresh = page.rows.filter(({ value }) => !known.has(value));
    // A server that ignores `page` would otherwise be asked for ever.
    if (page.next && fresh.length === 0) page.problems.add('names a next page, but repeats the last');
    for (const problem of page.problems) warn('source', host, `an answer of data-x-source ${problem}`);
    return { rows: [...before.rows, ...fresh], count, next: fresh.length > 0 ? page.next : undefined };
  });
}
