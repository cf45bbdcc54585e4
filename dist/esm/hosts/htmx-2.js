import { closest, matches } from "../core/dom.js";
import { htmxValueOf, leadsOn, leavingOf, sendingOf } from "./htmx.js";
import { withHtmx } from "./markup.js";
import { onHostEvent, outcomeOf, refuseUnlessAllowed, startRequest } from "./requests.js";
import { tell } from "./words.js";
const requests = /* @__PURE__ */ new WeakMap();
const awaitingSwap = /* @__PURE__ */ new Set();
function read({ target, etc, swapOverride, requestConfig }) {
  const { elt: source, verb, path, formData, triggeringEvent } = requestConfig;
  return {
    source,
    cause: triggeringEvent,
    method: verb,
    address: path,
    fields: formData,
    target,
    swap: swapOverride ?? etc.swapOverride ?? htmxValueOf(closest(source, withHtmx("swap")), "swap") ?? "",
    isPoll: !triggeringEvent && /\bevery\b/.test(htmxValueOf(source, "trigger") ?? "")
  };
}
function follow(request, { xhr, target }) {
  requests.set(xhr, request);
  const headerOf = (name) => xhr.getResponseHeader(name);
  xhr.addEventListener("readystatechange", () => {
    if (xhr.readyState === xhr.DONE) request.answer(outcomeOf(xhr.status), leadsOn(headerOf));
  });
  xhr.addEventListener("loadend", () => {
    if (headerOf("HX-Location") !== null || matches(target, ".htmx-swapping")) awaitingSwap.add(request);
    else if (!leadsOn(headerOf)) request.finish();
  });
}
function followHtmx2() {
  onHostEvent(
    "htmx:beforeRequest",
    (event) => refuseUnlessAllowed(event, leavingOf(read(event.detail)))
  );
  onHostEvent("htmx:beforeSend", ({ detail }) => {
    const sending = sendingOf(read(detail));
    if (sending) follow(startRequest(sending), detail);
  });
  onHostEvent("htmx:beforeSwap", (event) => {
    const takes = requests.get(event.detail.xhr)?.formInAnswer();
    if (event.detail.shouldSwap === true) refuseUnlessAllowed(event, { ...leavingOf(read(event.detail)), takes });
  });
  onHostEvent("htmx:afterSwap", () => {
    for (const request of awaitingSwap) request.finish();
    awaitingSwap.clear();
  });
  onHostEvent("htmx:beforeHistorySave", () => tell("caching", void 0));
}
export {
  followHtmx2
};
//# sourceMappingURL=htmx-2.js.map
