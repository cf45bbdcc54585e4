import { byReference } from "../core/target.js";
import { leadsOn, leavingOf, sendingOf } from "./htmx.js";
import { onHostEvent, outcomeOf, refuseUnlessAllowed, startRequest } from "./requests.js";
const requests = /* @__PURE__ */ new WeakMap();
function read({ sourceElement, sourceEvent, target, swap, request }) {
  return {
    source: sourceElement,
    cause: sourceEvent,
    method: request.method,
    address: request.action,
    fields: request.body ?? new URL(request.action, document.baseURI).searchParams,
    target,
    swap,
    isPoll: sourceEvent?.type === "every"
  };
}
function isLedOn({ response }) {
  return response !== void 0 && leadsOn((name) => response.headers.get(name));
}
function followHtmx4() {
  let relocated;
  onHostEvent("htmx:before:request", (event) => {
    const { ctx } = event.detail;
    refuseUnlessAllowed(event, leavingOf(read(ctx)));
    const sending = event.defaultPrevented ? void 0 : sendingOf(read(ctx));
    if (sending) requests.set(ctx, startRequest(sending));
  });
  onHostEvent("htmx:after:request", (event) => {
    const { ctx } = event.detail;
    const status = ctx.response?.status ?? 0;
    const request = requests.get(ctx);
    request?.answer(outcomeOf(status), isLedOn(ctx));
    if (isLedOn(ctx) || [204, 304].includes(status)) return;
    const swap = ctx.response?.headers.get("HX-Reswap") ?? ctx.swap;
    const retarget = ctx.response?.headers.get("HX-Retarget") ?? null;
    const target = retarget === null ? ctx.target : byReference(ctx.sourceElement, retarget);
    refuseUnlessAllowed(event, { ...leavingOf({ ...read(ctx), swap, target }), takes: request?.formInAnswer() });
  });
  onHostEvent("htmx:finally:request", ({ detail: { ctx } }) => {
    const request = requests.get(ctx);
    if (!isLedOn(ctx)) (request ?? relocated)?.finish();
    else if (ctx.response?.headers.has("HX-Location") === true) relocated = request;
  });
}
export {
  followHtmx4
};
//# sourceMappingURL=htmx-4.js.map
