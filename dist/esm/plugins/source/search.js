import { isChoice, isEnabled, rowsNamed, searchRows } from "../../behaviors/lists/list.js";
import { format } from "../../behaviors/page/format.js";
import { queryEvery } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { readOptions } from "../../core/options.js";
import { noteDependent } from "./depends.js";
import { schema } from "./options.js";
import { fetchNextPage, NO_PAGES } from "./request.js";
const DEBOUNCE = 200;
const LOOK_AHEAD = 100;
function rowsOf({ pages, standIns }) {
  return pages.count > 0 ? pages.rows : standIns;
}
function gatherGroups(rows) {
  const groups = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const key = row.path[0] ?? row;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(row);
  }
  return [...groups.values()].flat();
}
function searchServer(dropdown, signal) {
  const { host, listbox } = dropdown;
  const options = readOptions("source", schema, host);
  if (options.source === "") return;
  let latest;
  noteDependent(host);
  async function loadPage(search) {
    const { signal: whileCurrent } = search.current;
    const pages = await fetchNextPage(host, options, search.text, search.pages, whileCurrent).catch(() => void 0);
    if (whileCurrent.aborted) return;
    search.pages = pages ?? search.pages;
    search.state = pages ? "answered" : "failed";
    if (pages?.count === 1 && search.text !== "") dropdown.search();
    else dropdown.refresh();
    loadMoreNearEnd();
  }
  function loadNow(search) {
    search.state = "loading";
    dropdown.refresh();
    void loadPage(search);
  }
  function loadMoreNearEnd() {
    const isNearEnd = listbox.scrollHeight - listbox.scrollTop - listbox.clientHeight < LOOK_AHEAD;
    if (latest?.state === "answered" && latest.pages.next && isNearEnd) loadNow(latest);
  }
  function startSearch(text) {
    const standIns = searchRows(latest ? rowsOf(latest).filter(isChoice) : [], text);
    const search = { text, pages: NO_PAGES, standIns, state: "loading", current: new AbortController() };
    const waiting = setTimeout(() => void loadPage(search), latest ? DEBOUNCE : 0);
    onAbort(search.current.signal, () => clearTimeout(waiting));
    latest?.current.abort();
    return search;
  }
  function merge(own, served) {
    const outdated = options.sourceWith === "" ? [] : queryEvery(host, "[selected]:not(:checked)");
    const omitted = new Set([...served.filter(isChoice), ...outdated].map(({ value }) => value));
    return gatherGroups([...own.filter(({ kind, value }) => kind === "level" || !omitted.has(value)), ...served]);
  }
  dropdown.finders.source = (text, own) => {
    if (text.length < options.minLength) {
      latest?.current.abort();
      return { ...own, notice: format(options.minLengthLabel, { count: options.minLength }, host) };
    }
    if (latest?.text !== text || latest.current.signal.aborted) latest = startSearch(text);
    const search = latest;
    const rows = merge(own.rows, rowsOf(search));
    const best = text === "" ? void 0 : rowsNamed(rows, text).find(isEnabled);
    const found = { rows, best, isUnanswered: search.pages.count === 0 };
    if (search.state === "loading") return { ...found, notice: options.loadingLabel };
    if (search.state === "answered") return { ...found, notice: own.notice };
    const retry = { kind: "option", label: options.retryLabel, value: "", path: [], run: () => loadNow(search) };
    return { ...found, rows: [...rows, retry], notice: options.failedLabel };
  };
  on(listbox, "scroll", signal, loadMoreNearEnd);
  onAbort(signal, () => latest?.current.abort());
}
export {
  searchServer
};
//# sourceMappingURL=search.js.map
