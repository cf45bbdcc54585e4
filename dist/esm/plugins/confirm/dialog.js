import { focusedNear } from "../../behaviors/focus/focus.js";
import { scopeClassAt } from "../../behaviors/page/scope.js";
import {
  attributeOf,
  closest,
  createElement,
  createPart,
  onlyIf,
  queryAll,
  rootOf,
  setAttributes
} from "../../core/dom.js";
import { on } from "../../core/events.js";
import { ensureId } from "../../core/ids.js";
import { declaredLanguageOf } from "../../core/languages.js";
import { onPageChange, watch } from "../../core/observe.js";
import { pageDefaults, words } from "../../core/options.js";
import { modalOf } from "../modal/add-ons/define.js";
import { acceptOnlyFreshPresses } from "./fresh-press.js";
const labelSchema = { confirmLabel: words("OK"), cancelLabel: words("Cancel") };
const LONGEST_TITLE = 140;
function splitText({ title = "", message = "" }) {
  if (title !== "" && message !== "") return [title, message];
  const text = (title + message).trim();
  const [firstLine = ""] = text.split("\n");
  return firstLine.length > LONGEST_TITLE ? ["", text] : [firstLine, text.slice(firstLine.length).trim()];
}
function createDialog(question, trigger) {
  const defaults = pageDefaults("confirm", labelSchema, trigger);
  const isDanger = question.danger === true;
  const [title, text] = splitText(question);
  const dialog = createElement("dialog", { class: "Modal", role: "alertdialog", closedby: "closerequest" });
  function createButton(kind, key, value, isFirst) {
    const label = question[key] ?? "";
    const attributes = { type: "button", class: `Button Button--${kind}`, autofocus: onlyIf(isFirst) };
    const button = createElement("button", attributes, label === "" ? defaults[key] : label);
    button.onclick = () => modalOf(dialog)?.hide("dismiss", value);
    return button;
  }
  const surface = createPart("ModalDialog ModalDialog--xsmall");
  if (isDanger) surface.classList.add("ModalDialog--danger");
  if (title !== "") {
    surface.append(createPart("ModalHeader", createElement("h2", { class: "ModalHeader__title" }, title)));
  }
  if (text !== "") {
    const body = surface.appendChild(createPart("ModalBody", text));
    setAttributes(dialog, { [title === "" ? "aria-labelledby" : "aria-describedby"]: ensureId(body) });
  }
  const actions = createPart(
    "ModalFooter__actions",
    createButton(isDanger ? "danger" : "primary", "confirmLabel", "confirm", !isDanger),
    createButton("secondary", "cancelLabel", "", isDanger)
  );
  surface.append(createPart("ModalFooter", actions));
  dialog.append(surface);
  return dialog;
}
function ask(question, trigger, { press, about, stillApplies } = {}) {
  const dialog = createDialog(question, trigger);
  const themed = closest(trigger, "[data-x-theme]");
  setAttributes(dialog, {
    "data-x-theme": themed && attributeOf(themed, "data-x-theme"),
    "data-x-remove-on-close": true,
    lang: declaredLanguageOf(trigger)
  });
  const scope = createElement("div", { class: scopeClassAt(trigger), "data-oriel-generated": true }, dialog);
  scope.style.display = "contents";
  ensureId(scope);
  const root = rootOf(trigger);
  const home = root instanceof ShadowRoot ? root : document.body;
  home.append(scope);
  return new Promise((resolve) => {
    const asking = new AbortController();
    function finish() {
      asking.abort();
      scope.remove();
      resolve(dialog.returnValue === "confirm");
    }
    on(dialog, "hidden.modal", asking.signal, finish);
    acceptOnlyFreshPresses(dialog, press, asking.signal);
    const closeIfOutdated = () => {
      if (dialog.open && stillApplies?.() === false) modalOf(dialog)?.hide();
    };
    onPageChange(home, asking.signal, closeIfOutdated);
    if (about) watch(about, asking.signal, closeIfOutdated);
    modalOf(dialog)?.show(trigger);
    if (!dialog.open) finish();
    for (const scroller of [dialog, ...queryAll(dialog, ".ModalDialog")]) scroller.scrollTop = 0;
  });
}
function confirm(question, trigger = focusedNear(document) ?? document.body) {
  const press = window.event instanceof MouseEvent ? window.event : void 0;
  return ask(typeof question === "string" ? { title: question } : question, trigger, { press });
}
export {
  ask,
  confirm,
  labelSchema
};
//# sourceMappingURL=dialog.js.map
