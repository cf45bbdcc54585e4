import { type Dropdown, dropdownAddOns, type Found } from '../../behaviors/lists/dropdown.js';
import { type Row, searchRows } from '../../behaviors/lists/list.js';
import { format } from '../../behaviors/page/status.js';
import { on, onAbort } from '../../core/events.js';
import { number, type Options, readOptions, text, words } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { warn } from '../../core/warn.js';
import { fetchPage, LIMIT } from './request.js';

const schema = {
  source: text(),
  sourceParam: text('q'),
  minLength: number(0),
  loadingLabel: words('Loading\u2026'),
  minLengthLabel: words('Type {count} or more characters'),
  failedLabel: words('Could not load the results'),
  retryLabel: words('Try again'),
};

export type SourceOptions = Options<typeof schema>;

/** The pause in typing after which the server is asked, in milliseconds. */
const DEBOUNCE = 200;

/** The next page is fetched this many pixels before the end of the list. */
const LOOK_AHEAD = 100;

/** What the server has said so far to one search text. */
interface Search {
  text: string;
  rows: Row[];
  pages: number;
  state: 'loading' | 'failed' | 'more' | 'complete';
  /** Aborts when the text changes, so that a late answer never wins. */
  current: AbortController;
}

function searchServer(dropdown: Dropdown, signal: AbortSignal): void {
  const { plugin, host, listbox } = dropdown;
  const options = readOptions('source', schema, host);
  if (options.source === '') return;
  let latest: Search | undefined;

  async function loadPage(search: Search): Promise<void> {
    const { signal: whileCurrent } = search.current;
    try {
      const parameters = { [options.sourceParam]: search.text, page: String(search.pages + 1) };
      const page = await fetchPage(options.source, parameters, whileCurrent);
      if (page.wasCut) warn(plugin, host, `an answer of data-x-source was cut to ${LIMIT} items; send it in pages`);
      const earlier = search.pages === 0 ? [] : search.rows;
      const known = new Set(earlier.map(({ value }) => value));
      const fresh = page.rows.filter(({ value }) => !known.has(value));
      search.rows = [...earlier, ...fresh];
      search.pages++;
      // A server that ignores `page` would otherwise be asked for ever.
      search.state = page.hasMore && fresh.length > 0 ? 'more' : 'complete';
    } catch (error) {
      if (whileCurrent.aborted) return;
      warn(plugin, host, `data-x-source="${options.source}" failed: ${(error as Error).message}`);
      search.state = 'failed';
    }
    if (whileCurrent.aborted) return;
    if (search.pages === 1 && search.state !== 'failed' && search.text !== '') dropdown.search();
    else dropdown.refresh();
    loadMoreNearEnd();
  }

  function loadNow(search: Search): void {
    search.state = 'loading';
    dropdown.refresh();
    void loadPage(search);
  }

  function loadMoreNearEnd(): void {
    const isNearEnd = listbox.scrollHeight - listbox.scrollTop - listbox.clientHeight < LOOK_AHEAD;
    if (latest?.state === 'more' && isNearEnd) loadNow(latest);
  }

  function startSearch(text: string): Search {
    // Until the answer comes, the last one stands in for it, as far as it fits the new text.
    const rows = searchRows(latest?.rows ?? [], text);
    const search: Search = { text, rows, pages: 0, state: 'loading', current: new AbortController() };
    const waiting = setTimeout(() => void loadPage(search), latest ? DEBOUNCE : 0);
    onAbort(search.current.signal, () => clearTimeout(waiting));
    latest?.current.abort();
    return search;
  }

  dropdown.finders.source = (text, own): Found => {
    if (text.length < options.minLength) {
      latest?.current.abort();
      return { ...own, notice: format(options.minLengthLabel, { count: options.minLength }) };
    }
    if (latest?.text !== text || latest.current.signal.aborted) latest = startSearch(text);
    const search = latest;
    // The server's order stands. The control's own options, which hold what is chosen, come first unless it lists them.
    const listed = new Set(search.rows.map(({ value }) => value));
    const rows = [...own.rows.filter(({ value }) => !listed.has(value)), ...search.rows];
    if (search.state === 'loading') return { rows, notice: options.loadingLabel };
    if (search.state !== 'failed') return { rows, notice: own.notice };
    const retry: Row = { kind: 'option', label: options.retryLabel, value: '', path: [], run: () => loadNow(search) };
    return { rows: [...rows, retry], notice: options.failedLabel };
  };
  on(listbox, 'scroll', signal, loadMoreNearEnd);
  onAbort(signal, () => latest?.current.abort());
}

/** Lets the server answer the search of a Select or an Autocomplete. */
export const Source: Plugin = {
  name: 'source',
  options: schema,
  markup: '[data-x-source],[data-x-config*=source]',
  listen() {
    dropdownAddOns.set('source', searchServer);
  },
};
