import { attributeOf, closest, matches, parentOf, query } from "../core/dom.js";
import { byId } from "../core/target.js";
import {
  isErrorPage,
  onHostEvent,
  outcomeOf,
  refuseUnlessAllowed,
  startRequest,
  submissionOf
} from "./requests.js";
import { tell } from "./words.js";
const FRAME = "turbo-frame";
const spares = "[data-turbo-permanent]";
const destinations = /* @__PURE__ */ new WeakMap();
let refresh;
function isStream({ contentType }) {
  return contentType?.includes("turbo-stream") === true;
}
function frameOf(link) {
  const around = closest(link, FRAME);
  const name = attributeOf(link, "data-turbo-frame") ?? (around && attributeOf(around, "target")) ?? "";
  if (name === "_top") return null;
  if (name === "_parent") return around && closest(parentOf(around), FRAME);
  const named = byId(link, name);
  return matches(named, FRAME) ? named : around;
}
function leavingOf(region) {
  return { regions: [region], isUnprompted: refresh !== void 0, spares };
}
function followLinks() {
  onHostEvent("turbo:click", (event, link) => {
    refresh = void 0;
    const frame = matches(link, "[data-turbo-stream]") ? null : frameOf(link);
    if (!frame || tell("leaving", leavingOf(frame))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    event.detail.originalEvent.preventDefault();
  });
  onHostEvent("turbo:before-visit", (event) => {
    if (event.detail.url !== location.href) refresh = void 0;
    if (refresh !== "morph") refuseUnlessAllowed(event, leavingOf(document));
    if (event.defaultPrevented) refresh = void 0;
  });
}
function followRefreshes() {
  onHostEvent("turbo:before-stream-render", (_event, stream) => {
    if (attributeOf(stream, "action") !== "refresh") return;
    const usual = query(document.head, "meta[name=turbo-refresh-method]")?.content;
    refresh = attributeOf(stream, "method") ?? usual ?? "replace";
  });
  onHostEvent("turbo:before-morph-element", (event, element) => {
    if (refresh !== void 0 && matches(element, "form")) refuseUnlessAllowed(event, leavingOf(element));
  });
  onHostEvent("turbo:load", () => refresh = void 0);
}
function beforeFetch(event, source) {
  if (matches(source, FRAME)) return refuseUnlessAllowed(event, leavingOf(source));
  if (!(source instanceof HTMLFormElement)) return;
  refresh = void 0;
  const { method, headers } = event.detail.fetchOptions;
  const region = byId(source, headers["Turbo-Frame"] ?? "") ?? document;
  destinations.set(source, region);
  const asksForStream = /^get$/i.test(method) && headers.Accept?.includes("turbo-stream") === true;
  if (!asksForStream) refuseUnlessAllowed(event, { regions: [region], takes: source });
}
function followForms() {
  const awaitingPage = /* @__PURE__ */ new Set();
  async function end(request, { success, fetchResponse: response }) {
    if (!response || success === void 0) return request.finish();
    const outcome = outcomeOf(response.statusCode);
    request.answer(outcome, response.redirected);
    const text = await response.responseText.catch(() => "");
    if (outcome === "accepted" && text !== "" && !isStream(response)) awaitingPage.add(request);
    else requestAnimationFrame(() => setTimeout(request.finish));
  }
  onHostEvent("turbo:before-fetch-request", beforeFetch);
  onHostEvent("turbo:before-fetch-response", (event, source) => {
    const region = destinations.get(source);
    const response = event.detail.fetchResponse;
    if (region && isErrorPage(response.statusCode) && !isStream(response)) {
      refuseUnlessAllowed(event, { regions: [region] });
    }
  });
  const requests = /* @__PURE__ */ new WeakMap();
  onHostEvent("turbo:submit-start", ({ detail: { formSubmission } }) => {
    requests.set(formSubmission, startRequest(submissionOf(formSubmission.formElement, formSubmission.method)));
  });
  onHostEvent("turbo:submit-end", ({ detail }) => {
    const request = requests.get(detail.formSubmission);
    if (request) void end(request, detail);
  });
  for (const name of ["turbo:render", "turbo:frame-render", "turbo:frame-missing"]) {
    onHostEvent(name, (_event, shown) => {
      for (const request of awaitingPage) {
        if (name !== "turbo:render" && destinations.get(request.form) !== shown) continue;
        awaitingPage.delete(request);
        request.finish();
      }
    });
  }
}
function followTurbo() {
  followLinks();
  followRefreshes();
  followForms();
  onHostEvent("turbo:before-cache", () => tell("caching", void 0));
}
export {
  followTurbo
};
//# sourceMappingURL=turbo.js.map
