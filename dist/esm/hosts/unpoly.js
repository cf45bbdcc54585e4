import { attempt } from "../core/warn.js";
import {
  formAround,
  onHostEvent,
  outcomeOf,
  refuseUnlessAllowed,
  startRequest,
  submissionOf,
  submits
} from "./requests.js";
const spares = "[up-keep]";
const requests = /* @__PURE__ */ new WeakMap();
function regionsOf({ origin, layer, mode }, target) {
  if (target instanceof Element) return [target];
  if (mode !== void 0 || /^(new|shatter)/.test(String(layer))) return [];
  const selectors = String(target ?? ":main").split(",");
  return selectors.filter((selector) => !/:(before|after|none)\b/.test(selector)).flatMap((selector) => {
    const plain = selector.replace(/:(maybe|content)\b/, "").trim();
    const found = attempt(() => window.up?.fragment.get(plain, { origin, layer }));
    return found ?? (selector.includes(":maybe") ? [] : document);
  });
}
function leavingOf(options, takes) {
  return { regions: regionsOf(options, options.target), takes, spares, isUnprompted: options.background };
}
function followRequest({ request }) {
  const form = formAround(request.origin);
  const isCheck = request.headers["X-Up-Validate"] !== void 0;
  if (!form || !(isCheck || submits.has(form))) return;
  const own = startRequest(
    isCheck ? { form, submitter: null, isSave: false, isSafe: true } : submissionOf(form, request.method)
  );
  requests.set(request, own);
  const end = () => {
    own.answer(outcomeOf(request.response?.status ?? 0));
    own.finish();
  };
  request.then(end, end);
}
function beforeRendering(event) {
  const { renderOptions: options, request, response, revalidating } = event;
  const target = response.status < 400 ? options.target : options.failTarget;
  const own = requests.get(request);
  own?.answer(outcomeOf(response.status));
  const takes = own?.formInAnswer();
  const isUnprompted = revalidating === true || options.background;
  refuseUnlessAllowed(event, { regions: regionsOf(options, target), takes, spares, isUnprompted });
}
function followUnpoly() {
  onHostEvent("up:link:follow", (event) => refuseUnlessAllowed(event, leavingOf(event.renderOptions)));
  onHostEvent("up:form:submit", (event, source) => {
    refuseUnlessAllowed(event, leavingOf(event.renderOptions, formAround(source)));
  });
  onHostEvent("up:layer:dismiss", (event) => refuseUnlessAllowed(event, { regions: [event.layer.element] }));
  onHostEvent("up:request:load", followRequest);
  onHostEvent("up:fragment:loaded", beforeRendering);
}
export {
  followUnpoly
};
//# sourceMappingURL=unpoly.js.map
