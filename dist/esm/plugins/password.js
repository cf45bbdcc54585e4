import { onTrigger, setControls } from "../behaviors/actions/triggers.js";
import { createStatus, STATUS } from "../behaviors/page/status.js";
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
import { GENERATED, placeAfter } from "../core/morph.js";
import { readOptions, words } from "../core/options.js";
import { oncePerRound } from "../core/round.js";
import { targetOf } from "../core/target.js";
import { warn } from "../core/warn.js";
import { hear } from "../hosts/index.js";
const FIELD = "input[data-x-toggle=password]:is([type=password],[type=text])";
const TOGGLE = "[data-x-toggle=password]:not([type=password],[type=text])";
const PRESSED = "[aria-pressed=true]";
const WRAPPER = "toggle-password";
const schema = {
  /** Names a button that has no text. It never changes: `aria-pressed` tells the state. */
  label: words("Show password"),
  shownMessage: words("Password shown"),
  hiddenMessage: words("Password hidden")
};
const wired = /* @__PURE__ */ new WeakSet();
const namedHere = /* @__PURE__ */ new WeakSet();
function setShown(field, isShown) {
  const { selectionStart, selectionEnd } = field;
  addAttributes(field, { spellcheck: false, autocapitalize: "off", autocorrect: "off" });
  field.type = isShown ? "text" : "password";
  field.getBoundingClientRect();
  field.setSelectionRange(selectionStart, selectionEnd);
}
function ownerOf(button) {
  const wrapper = closest(button, WRAPPER);
  if (wrapper) return wrapper;
  let before = button.previousElementSibling;
  while (before && !matches(before, "input")) before = before.previousElementSibling;
  return matches(before, FIELD) ? before : null;
}
function fieldOf(button, owner) {
  if (matches(owner, FIELD)) return owner;
  const field = owner === button ? targetOf("password", button) : query(owner, "input:not([type=hidden])");
  if (field instanceof HTMLInputElement && ["password", "text"].includes(field.type)) return field;
  if (field) warn("password", button, "data-x-target matches no input for a password");
  return void 0;
}
function updateButton(button, shouldShow) {
  const next = native(button).nextElementSibling;
  const status = next && matches(next, STATUS) ? next : createStatus();
  const owner = matches(button, GENERATED) ? ownerOf(button) : closest(button, WRAPPER) ?? button;
  if (!owner) return [button, status].forEach((part) => part.remove());
  const field = fieldOf(button, owner);
  if (!field) return;
  const wasShown = matches(button, PRESSED);
  if (shouldShow !== void 0) setShown(field, shouldShow);
  else if (wasShown && !wired.has(button)) setShown(field, false);
  wired.add(button);
  const isShown = field.type !== "password";
  const options = readOptions("password", schema, owner);
  setAttributes(button, { "aria-pressed": isShown });
  if (field.id !== "" || !matches(button, GENERATED)) setControls(button, field);
  if (textOf(button) === "" && matches(button, `${GENERATED},:not([aria-label])`)) namedHere.add(button);
  if (namedHere.has(button)) setAttributes(button, { "aria-label": options.label });
  if (matches(button, GENERATED)) placeAfter(field, button, status);
  else placeAfter(button, status);
  if (isShown !== wasShown) status.textContent = isShown ? options.shownMessage : options.hiddenMessage;
}
const updateButtons = oncePerRound((root) => queryAll(root, TOGGLE).forEach((button) => updateButton(button)));
function addButton(field) {
  const attributes = { type: "button", class: "Button Button--tertiary PasswordToggle", "data-x-toggle": "password" };
  placeAfter(field, createElement("button", attributes));
}
function connectWrapper(wrapper) {
  if (query(wrapper, TOGGLE)) return;
  const field = query(wrapper, "input:not([type=hidden])");
  if (field) addButton(field);
  else warn("password", wrapper, `${WRAPPER} has no input`);
}
function connectField(field) {
  let next = field.nextElementSibling;
  while (next && !matches(next, `input,${TOGGLE}`)) next = next.nextElementSibling;
  if (!matches(next, TOGGLE + GENERATED)) addButton(field);
}
const Password = {
  name: "password",
  options: schema,
  markup: `[data-x-toggle=password],${WRAPPER}`,
  clicks: TOGGLE,
  attributeFilter: ["data-x-toggle", "aria-pressed", "type"],
  connect: {
    [WRAPPER]: connectWrapper,
    [`${FIELD}:not(${WRAPPER} *)`]: connectField,
    // A swap or morph may mask a field without touching its button.
    [`[data-x-toggle=password],${WRAPPER},[type=password]`]: (element) => updateButtons(rootOf(element))
  },
  listen(delegate, root) {
    onTrigger(delegate, TOGGLE, (button) => updateButton(button, !matches(button, PRESSED)));
    delegate("mousedown", TOGGLE, (_button, event) => event.preventDefault());
    const maskAll = () => queryAll(root, TOGGLE + PRESSED).forEach((button) => updateButton(button, false));
    delegate("submit", "form", maskAll);
    hear(root, "caching", maskAll);
  }
};
export {
  Password
};
//# sourceMappingURL=password.js.map
