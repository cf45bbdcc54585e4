import { query, rootOf } from "../../core/dom.js";
import { pageDefaults, text } from "../../core/options.js";
import { warn } from "../../core/warn.js";
import { parseJson, readAnswer } from "./answer.js";
import { valuesSentWith } from "./depends.js";
const NO_PAGES = { rows: [], count: 0 };
function isAllowed({ origin }) {
  const allowed = pageDefaults("source", { origins: text() }).origins.split(/[\s,]+/);
  return origin === location.origin || allowed.includes(origin);
}
function addressOf(source, queries) {
  const address = new URL(source, document.baseURI);
  if (!isAllowed(address)) throw new Error(`${address.origin} is not among the source origins in oriel-config`);
  for (const parameters of queries) {
    parameters.forEach((_value, name) => address.searchParams.delete(name));
    parameters.forEach((value, name) => address.searchParams.append(name, value));
  }
  return address;
}
async function fetchJson(address, request, ownHeaders = {}) {
  const isOwn = address.origin === location.origin;
  const response = await fetch(address, {
    ...request,
    mode: isOwn ? "same-origin" : "cors",
    headers: { accept: "application/json", ...isOwn ? { "x-requested-with": "XMLHttpRequest", ...ownHeaders } : {} }
  });
  if (!response.ok) throw new Error(`the status is ${response.status}`);
  return parseJson(await response.text());
}
function csrfTokenFor(host) {
  const field = query(rootOf(host), "input[name=csrfmiddlewaretoken]");
  return field?.value ?? /(?:^|; )csrftoken=([^;]*)/.exec(document.cookie)?.[1] ?? "";
}
async function warningOfFailure(host, source, signal, work) {
  try {
    return await work();
  } catch (error) {
    if (!signal.aborted) warn("source", host, `data-x-source="${source}" failed: ${error.message}`);
    throw error;
  }
}
function makerFor(host, options) {
  return (name) => (signal) => warningOfFailure(host, options.source, signal, async () => {
    const request = { method: "POST", body: new URLSearchParams({ text: name }), signal };
    const address = addressOf(options.source, [valuesSentWith(host, options.sourceWith)]);
    const item = await fetchJson(address, request, { "x-csrftoken": csrfTokenFor(host) });
    return readAnswer([item], { ...options, needsValues: true }).rows[0];
  });
}
function fetchNextPage(host, options, search, before, signal) {
  return warningOfFailure(host, options.source, signal, async () => {
    const count = before.count + 1;
    const address = addressOf(options.source, [
      valuesSentWith(host, options.sourceWith),
      new URLSearchParams({ [options.sourceParam]: search, page: String(count) }),
      before.next ?? new URLSearchParams()
    ]);
    const needsValues = host instanceof HTMLSelectElement;
    const maker = needsValues ? makerFor(host, options) : void 0;
    const page = readAnswer(await fetchJson(address, { signal }), { ...options, needsValues }, maker);
    const known = new Set(before.rows.map(({ value }) => value));
    const fresh = page.rows.filter(({ value }) => !known.has(value));
    if (page.next && fresh.length === 0) page.problems.add("names a next page, but repeats the last");
    for (const problem of page.problems) warn("source", host, `an answer of data-x-source ${problem}`);
    return { rows: [...before.rows, ...fresh], count, next: fresh.length > 0 ? page.next : void 0 };
  });
}
export {
  NO_PAGES,
  fetchNextPage
};
//# sourceMappingURL=request.js.map
