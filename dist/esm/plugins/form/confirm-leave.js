import { onAnswer, onSend } from "../../behaviors/sending.js";
import { closest, matches, queryAll } from "../../core/dom.js";
import { on, swallow, unlessPrevented } from "../../core/events.js";
import { defineInstances } from "../../core/instances.js";
import { GENERATED } from "../../core/morph.js";
import { flag, text, words } from "../../core/options.js";
import { delivered, REFUSED } from "./unsaved.js";
const FORMS = "form[data-x-confirm-leave]";
const schema = { confirmLeave: text(), leaveMessage: words("Leave this page? Your changes are not saved.") };
const edited = /* @__PURE__ */ new WeakSet();
const guards = defineInstances("confirmLeave", FORMS, schema, (form, options, lifetime) => {
  function question() {
    const hasWork = edited.has(form) || matches(form, `[${REFUSED}]`);
    if (!hasWork || delivered.has(form) || !matches(form, `${FORMS}:not(dialog:not([open]) *)`)) return void 0;
    const { confirmLeave, leaveMessage } = options();
    const isOn = flag(true).parse(confirmLeave);
    if (isOn === void 0) return confirmLeave;
    return isOn ? leaveMessage : void 0;
  }
  on(window, "beforeunload", lifetime, (event) => {
    if (question() === void 0) return;
    event.preventDefault();
    Reflect.set(event, "returnValue", true);
  });
  return { question };
});
function mayLeave(scope) {
  const forms = queryAll(scope, FORMS);
  const question = forms.map((form) => guards.getInstance(form)?.question()).find((one) => one !== void 0);
  if (question === void 0) return true;
  if (!window.confirm(question)) return false;
  for (const form of forms) delivered.add(form);
  return true;
}
function isBoosted({ boosted, ctx }) {
  return boosted ?? ctx?.request.headers["HX-Boosted"] !== void 0;
}
function noteEdit(field) {
  const form = closest(field, "form") ?? field.form;
  if (!form || matches(field, `.MenuSearch,${GENERATED},${GENERATED} *`)) return;
  edited.add(form);
  delivered.delete(form);
}
const ConfirmLeave = {
  name: "confirmLeave",
  options: schema,
  markup: FORMS,
  attributeFilter: ["data-x-confirm-leave"],
  connect: { [FORMS]: (form) => void guards.getOrCreateInstance(form) },
  listen(delegate, root) {
    delegate("input", `${FORMS} *,[form]`, noteEdit);
    delegate("reset", FORMS, (form, event) => unlessPrevented(event, () => edited.delete(form)));
    onSend(delegate, ({ form }) => delivered.add(form));
    onAnswer(delegate, (form, isAccepted) => {
      if (!isAccepted) delivered.delete(form);
    });
    on(document, "turbo:before-visit", void 0, (event) => {
      if (!mayLeave(root)) event.preventDefault();
    });
    delegate("turbo:click", "turbo-frame:not([target]) a:not([data-turbo-frame])", (link, event) => {
      if (mayLeave(closest(link, "turbo-frame") ?? root)) return;
      swallow(event);
      event.detail.originalEvent.preventDefault();
    });
    on(document, ["htmx:beforeRequest", "htmx:before:request"], void 0, (event) => {
      const isLeaving = isBoosted(event.detail) && !matches(event.target, FORMS);
      if (isLeaving && !mayLeave(root)) event.preventDefault();
    });
  }
};
export {
  ConfirmLeave
};
//# sourceMappingURL=confirm-leave.js.map
