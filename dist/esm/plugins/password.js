import { createStatus, STATUS } from "../behaviors/status.js";
import { onTrigger, setControls } from "../behaviors/triggers.js";
import {
  addAttributes,
  closest,
  createElement,
  matches,
  native,
  query,
  queryAll,
  rootOf,
  setAttributes,
  textOf
} from "../core/dom.js";
import { on } from "../core/events.js";
import { GENERATED, placeAfter } from "../core/morph.js";
import { readOptions, words } from "../core/options.js";
import { oncePerRound } from "../core/round.js";
import { targetOf } from "../core/target.js";
import { warn } from "../core/warn.js";
const TOGGLE = "[data-x-toggle=password]";
const PRESSED = "[aria-pressed=true]";
const WRAPPER = "toggle-password";
const schema = {
  /** Names a button that has no text. It never changes: `aria-pressed` tells the state. */
  label: words("Show password"),
  shownMessage: words("Password shown"),
  hiddenMessage: words("Password hidden")
};
const wired = /* @__PURE__ */ new WeakSet();
function setShown(field, isShown) {
  const { selectionStart, selectionEnd } = field;
  addAttributes(field, { spellcheck: false, autocapitalize: "off", autocorrect: "off" });
  field.type = isShown ? "text" : "password";
  field.getBoundingClientRect();
  field.setSelectionRange(selectionStart, selectionEnd);
}
function fieldOf(button) {
  const wrapper = closest(button, WRAPPER);
  const field = wrapper ? query(wrapper, "input:not([type=hidden])") : targetOf("password", button);
  if (field instanceof HTMLInputElement && ["password", "text"].includes(field.type)) return field;
  if (field) warn("password", button, "data-x-target matches no input for a password");
  return void 0;
}
function updateButton(button, shouldShow) {
  const field = fieldOf(button);
  if (!field) return;
  const wasShown = matches(button, PRESSED);
  if (shouldShow !== void 0) setShown(field, shouldShow);
  else if (wasShown && !wired.has(button)) setShown(field, false);
  wired.add(button);
  const isShown = field.type !== "password";
  const options = readOptions("password", schema, closest(button, WRAPPER) ?? button);
  setAttributes(button, { "aria-pressed": isShown });
  if (field.id !== "" || !matches(button, GENERATED)) setControls(button, field);
  if (textOf(button) === "") addAttributes(button, { "aria-label": options.label });
  const next = native(button).nextElementSibling;
  const status = next && matches(next, STATUS) ? next : createStatus();
  if (matches(button, GENERATED)) placeAfter(field, button, status);
  else placeAfter(button, status);
  if (isShown !== wasShown) status.textContent = isShown ? options.shownMessage : options.hiddenMessage;
}
const updateButtons = oncePerRound((root) => queryAll(root, TOGGLE).forEach((button) => updateButton(button)));
function addButton(wrapper) {
  if (query(wrapper, TOGGLE)) return;
  const field = query(wrapper, "input:not([type=hidden])");
  if (!field) return warn("password", wrapper, `${WRAPPER} has no input`);
  const attributes = { type: "button", class: "Button Button--tertiary PasswordToggle", "data-x-toggle": "password" };
  placeAfter(field, createElement("button", attributes));
}
const Password = {
  name: "password",
  options: schema,
  markup: `${TOGGLE},${WRAPPER}`,
  clicks: TOGGLE,
  attributeFilter: ["data-x-toggle", "aria-pressed", "type"],
  connect: {
    [WRAPPER]: addButton,
    // A swap or morph may mask a field without touching its button.
    [`${TOGGLE},${WRAPPER},[type=password]`]: (element) => updateButtons(rootOf(element))
  },
  listen(delegate, root) {
    onTrigger(delegate, TOGGLE, (button) => updateButton(button, !matches(button, PRESSED)));
    delegate("mousedown", TOGGLE, (_button, event) => event.preventDefault());
    const maskAll = () => queryAll(root, TOGGLE + PRESSED).forEach((button) => updateButton(button, false));
    delegate("submit", "form", maskAll);
    on(window, ["pagehide", "turbo:before-cache"], void 0, maskAll);
  }
};
export {
  Password
};
//# sourceMappingURL=password.js.map
