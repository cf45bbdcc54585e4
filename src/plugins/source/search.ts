// Lists the server's answers in an open dropdown.
import type { Dropdown, Found } from '../../behaviors/lists/dropdown.js';
import { isChoice, isEnabled, type Row, rowsNamed, searchRows } from '../../behaviors/lists/list.js';
import { format } from '../../behaviors/page/format.js';
import { queryEvery } from '../../core/dom.js';
import { on, onAbort } from '../../core/events.js';
import { readOptions } from '../../core/options.js';
import { noteDependent } from './depends.js';
import { schema } from './options.js';
import { fetchNextPage, NO_PAGES, type Pages } from './request.js';

/** The pause in typing after which the server is asked, in milliseconds. */
const DEBOUNCE = 200;

/** The next page is fetched this many pixels before the end of the list. */
const LOOK_AHEAD = 100;

/** What the server has said so far to one search text. */
interface Search {
  text: string;
  pages: Pages;
  /** Until the answer comes, the last one stands in for it, as far as it fits the new text. */
  standIns: Row[];
  state: 'loading' | 'failed' | 'answered';
  /** Aborts when the text changes, so that a late answer never wins. */
  current: AbortController;
}

function rowsOf({ pages, standIns }: Search): Row[] {
  return pages.count > 0 ? pages.rows : standIns;
}

/** Brings together the rows of a group that several pages have. The others keep their places. */
function gatherGroups(rows: Row[]): Row[] {
  const groups = new Map<Row | string, Row[]>();
  for (const row of rows) {
    const key = row.path[0] ?? row;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(row);
  }
  return [...groups.values()].flat();
}

export function searchServer(dropdown: Dropdown, signal: AbortSignal): void {
  const { host, listbox } = dropdown;
  const options = readOptions('source', schema, host);
  if (options.source === '') return;
  let latest: Search | undefined;
  // Options that a script gave show in no attribute.
  noteDependent(host);

  async function loadPage(search: Search): Promise<void> {
    const { signal: whileCurrent } = search.current;
    const pages = await fetchNextPage(host, options, search.text, search.pages, whileCurrent).catch(() => undefined);
    if (whileCurrent.aborted) return;
    search.pages = pages ?? search.pages;
    search.state = pages ? 'answered' : 'failed';
    if (pages?.count === 1 && search.text !== '') dropdown.search();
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
    if (latest?.state === 'answered' && latest.pages.next && isNearEnd) loadNow(latest);
  }

  function startSearch(text: string): Search {
    const standIns = searchRows(latest ? rowsOf(latest).filter(isChoice) : [], text);
    const search: Search = { text, pages: NO_PAGES, standIns, state: 'loading', current: new AbortController() };
    const waiting = setTimeout(() => void loadPage(search), latest ? DEBOUNCE : 0);
    onAbort(search.current.signal, () => clearTimeout(waiting));
    latest?.current.abort();
    return search;
  }

  /** The server's order stands. The control's own options, which hold what is chosen, come first unless it lists them. */
  function merge(own: Row[], served: Row[]): Row[] {
    // What was printed as chosen belongs to the values that the other fields had then.
    const outdated = options.sourceWith === '' ? [] : queryEvery<HTMLOptionElement>(host, '[selected]:not(:checked)');
    const omitted = new Set([...served.filter(isChoice), ...outdated].map(({ value }) => value));
    return gatherGroups([...own.filter(({ kind, value }) => kind === 'level' || !omitted.has(value)), ...served]);
  }

  dropdown.finders.source = (text, own): Found => {
    if (text.length < options.minLength) {
      latest?.current.abort();
      return { ...own, notice: format(options.minLengthLabel, { count: options.minLength }, host) };
    }
    if (latest?.text !== text || latest.current.signal.aborted) latest = startSearch(text);
    const search = latest;
    const rows = merge(own.rows, rowsOf(search));
    const best = text === '' ? undefined : rowsNamed(rows, text).find(isEnabled);
    const found = { rows, best, isUnanswered: search.pages.count === 0 };
    if (search.state === 'loading') return { ...found, notice: options.loadingLabel };
    if (search.state === 'answered') return { ...found, notice: own.notice };
    const retry: Row = { kind: 'option', label: options.retryLabel, value: '', path: [], run: () => loadNow(search) };
    return { ...found, rows: [...rows, retry], notice: options.failedLabel };
  };
  on(listbox, 'scroll', signal, loadMoreNearEnd);
  onAbort(signal, () => latest?.current.abort());
}
