import { dropdownAddOns } from "../../behaviors/list/dropdown.js";
import { searchRows } from "../../behaviors/list/list.js";
import { format } from "../../behaviors/status.js";
import { on, onAbort } from "../../core/events.js";
import { number, readOptions, text, words } from "../../core/options.js";
import { warn } from "../../core/warn.js";
import { fetchPage, LIMIT } from "./request.js";
const schema = {
  source: text(),
  sourceParam: text("q"),
  minLength: number(0),
  loadingLabel: words("Loading\u2026"),
  minLengthLabel: words("Type {count} or more characters"),
  failedLabel: words("Could not load the results"),
  retryLabel: words("Try again")
};
const DEBOUNCE = 200;
const LOOK_AHEAD = 100;
function searchServer(dropdown, signal) {
  const { plugin, host, listbox } = dropdown;
  const options = readOptions("source", schema, host);
  if (options.source === "") return;
  let latest;
  async function loadPage(search) {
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
      search.state = page.hasMore && fresh.length > 0 ? "more" : "complete";
    } catch (error) {
      if (whileCurrent.aborted) return;
      warn(plugin, host, `data-x-source="${options.source}" failed: ${error.message}`);
      search.state = "failed";
    }
    if (whileCurrent.aborted) return;
    if (search.pages === 1 && search.state !== "failed" && search.text !== "") dropdown.search();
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
    if (latest?.state === "more" && isNearEnd) loadNow(latest);
  }
  function startSearch(text2) {
    const rows = searchRows(latest?.rows ?? [], text2);
    const search = { text: text2, rows, pages: 0, state: "loading", current: new AbortController() };
    const waiting = setTimeout(() => void loadPage(search), latest ? DEBOUNCE : 0);
    onAbort(search.current.signal, () => clearTimeout(waiting));
    latest?.current.abort();
    return search;
  }
  dropdown.finders.source = (text2, own) => {
    if (text2.length < options.minLength) {
      latest?.current.abort();
      return { ...own, notice: format(options.minLengthLabel, { count: options.minLength }) };
    }
    if (latest?.text !== text2 || latest.current.signal.aborted) latest = startSearch(text2);
    const search = latest;
    const listed = new Set(search.rows.map(({ value }) => value));
    const rows = [...own.rows.filter(({ value }) => !listed.has(value)), ...search.rows];
    if (search.state === "loading") return { rows, notice: options.loadingLabel };
    if (search.state !== "failed") return { rows, notice: own.notice };
    const retry = { kind: "option", label: options.retryLabel, value: "", path: [], run: () => loadNow(search) };
    return { rows: [...rows, retry], notice: options.failedLabel };
  };
  on(listbox, "scroll", signal, loadMoreNearEnd);
  onAbort(signal, () => latest?.current.abort());
}
const Source = {
  name: "source",
  options: schema,
  markup: "[data-x-source],[data-x-config*=source]",
  listen() {
    dropdownAddOns.set("source", searchServer);
  }
};
export {
  Source
};
//# sourceMappingURL=index.js.map
