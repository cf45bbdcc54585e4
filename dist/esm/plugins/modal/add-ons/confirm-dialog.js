import { focusedNear } from "../../../behaviors/focus.js";
import { scopeClassAt } from "../../../behaviors/scope.js";
import { createElement, rootOf } from "../../../core/dom.js";
import { on } from "../../../core/events.js";
import { modalOf } from "./define.js";
const confirm = (question, trigger = focusedNear(document) ?? document.body) => new Promise((resolve) => {
  const { title, message, confirmLabel, cancelLabel, danger } = typeof question === "string" ? { title: question } : question;
  const createButton = (kind, label, value, autofocus) => {
    const attributes = { type: "button", class: `Button Button--${kind}`, autofocus: autofocus || null };
    const button = createElement("button", attributes, label);
    button.onclick = () => modalOf(dialog)?.hide("dismiss", value);
    return button;
  };
  const dialog = createElement(
    "dialog",
    {
      class: "Modal",
      role: "alertdialog",
      closedby: "closerequest",
      "data-x-theme": trigger.closest("[data-x-theme]")?.getAttribute("data-x-theme"),
      "data-x-remove-on-close": true
    },
    createElement(
      "div",
      { class: "ModalDialog ModalDialog--xsmall" },
      createElement(
        "div",
        { class: "ModalHeader" },
        createElement("h2", { class: "ModalHeader__title" }, title || (message ?? "")),
        title && message ? createElement("p", { class: "ModalHeader__description" }, message) : ""
      ),
      createElement(
        "div",
        { class: "ModalFooter" },
        createElement(
          "div",
          { class: "ModalFooter__actions" },
          createButton(danger ? "danger" : "primary", confirmLabel || "OK", "confirm", !danger),
          createButton("secondary", cancelLabel || "Cancel", "", danger)
        )
      )
    )
  );
  const scope = createElement("div", { class: scopeClassAt(trigger) }, dialog);
  scope.style.display = "contents";
  const finish = () => {
    scope.remove();
    resolve(!!dialog.returnValue);
  };
  on(dialog, "hidden.modal", void 0, finish);
  const root = rootOf(trigger);
  (root.host ? root : document.body).append(scope);
  modalOf(dialog)?.show(trigger);
  if (!dialog.open) finish();
});
export {
  confirm
};
//# sourceMappingURL=confirm-dialog.js.map
