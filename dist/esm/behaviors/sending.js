import { unlessPrevented } from "../core/events.js";
import { SUBMITTERS } from "./triggers.js";
const SENDERS = `${SUBMITTERS},button:is([hx-post],[hx-put],[hx-patch])`;
const STARTS = ["htmx:beforeSend", "htmx:before:request", "turbo:submit-start", "ajax:send"];
const ENDS = ["htmx:afterRequest", "htmx:finally:request", "turbo:submit-end", "ajax:complete"];
function wasAccepted(outcome) {
  const status = (outcome.ctx?.response ?? outcome[0])?.status ?? 0;
  return outcome.successful ?? outcome.success ?? (status >= 200 && status < 400);
}
function formOf(sender) {
  return sender instanceof HTMLFormElement ? sender : sender.form;
}
function onSend(delegate, start) {
  const askedBy = /* @__PURE__ */ new WeakMap();
  function begin(form, isNative) {
    const submitter = form ? askedBy.get(form) : void 0;
    if (!form || submitter === void 0) return;
    askedBy.delete(form);
    start({ form, submitter, isNative });
  }
  delegate("click", SENDERS, (button) => {
    const form = formOf(button);
    if (form) askedBy.set(form, button);
  });
  delegate("submit", "form", (form, event) => {
    askedBy.set(form, event.submitter);
    unlessPrevented(event, () => begin(form, true));
  });
  for (const name of STARTS) {
    delegate(name, `form,${SENDERS}`, (sender, { target }) => {
      if (sender === target) begin(formOf(sender), false);
    });
  }
}
function onAnswer(delegate, end) {
  for (const name of ENDS) {
    delegate(name, `form,${SENDERS}`, (sender, { target, detail }) => {
      const form = sender === target ? formOf(sender) : null;
      if (form) end(form, wasAccepted(detail ?? {}));
    });
  }
}
export {
  onAnswer,
  onSend
};
//# sourceMappingURL=sending.js.map
