import { createStatus, STATUS } from "../behaviors/status.js";
import { onTrigger } from "../behaviors/triggers.js";
import { addAttributes, createElement, ensureId, query, queryAll, rootOf, setAttributes } from "../core/dom.js";
import { on } from "../core/events.js";
import { readOptions, text } from "../core/options.js";
import { targetOf } from "../core/target.js";
import { warn } from "../core/warn.js";
const TOGGLE = "[data-x-toggle=password]";
const PRESSED = "[aria-pressed=true]";
const WRAPPER = "toggle-password";
const schema = {
  /** Names a button that has no text. It never changes: `aria-pressed` tells the state. */
  label: text("Show password"),
  shownMessage: text("Password shown"),
  hiddenMessage: text("Password hidden")
};
const wired = /* @__PURE__ */ new WeakSet();
const setShown = (field, isShown) => {
  const { selectionStart, selectionEnd } = field;
  addAttributes(field, { spellcheck: false, autocapitalize: "off", autocorrect: "off" });
  field.type = isShown ? "text" : "password";
  field.getBoundingClientRect();
  field.setSelectionRange(selectionStart, selectionEnd);
};
const sync = (button, shouldShow) => {
  const wrapper = button.closest(WRAPPER);
  const field = wrapper ? query(wrapper, "input") : targetOf("password", button);
  if (!field) return;
  if (!field.matches("input")) return warn("password", button, "data-x-target matches no input");
  const wasShown = button.matches(PRESSED);
  if (shouldShow != null || wasShown && !wired.has(button)) setShown(field, shouldShow);
  wired.add(button);
  const isShown = field.type !== "password";
  const options = readOptions("password", schema, wrapper ?? button);
  setAttributes(button, { "aria-pressed": isShown, "aria-controls": ensureId(field) });
  if (!button.textContent.trim()) addAttributes(button, { "aria-label": options.label });
  if (!button.nextElementSibling?.matches(STATUS)) button.after(createStatus());
  if (isShown !== wasShown) {
    button.nextElementSibling.textContent = isShown ? options.shownMessage : options.hiddenMessage;
  }
};
const Password = {
  name: "password",
  options: schema,
  attributeFilter: ["data-x-toggle", "aria-pressed", "type"],
  connect: {
    [WRAPPER](wrapper) {
      if (query(wrapper, TOGGLE)) return;
      const field = query(wrapper, "input");
      if (!field) return warn("password", wrapper, `${WRAPPER} has no input`);
      field.after(
        createElement("button", {
          type: "button",
          class: "Button Button--tertiary PasswordToggle",
          "data-x-toggle": "password"
        })
      );
    },
    // A swap or morph may mask a field without touching its button.
    [`${TOGGLE},${WRAPPER},[type=password]`]: (element) => queryAll(rootOf(element), TOGGLE).forEach((button) => sync(button))
  },
  listen(delegate, root) {
    onTrigger(delegate, TOGGLE, (button) => sync(button, !button.matches(PRESSED)));
    delegate("mousedown", TOGGLE, (_button, event) => event.preventDefault());
    const maskAll = () => queryAll(root, TOGGLE + PRESSED).forEach((button) => sync(button, false));
    delegate("submit", "form", maskAll);
    on(window, "pagehide", void 0, maskAll);
    on(window, "turbo:before-cache", void 0, maskAll);
  }
};
export {
  Password
};
//# sourceMappingURL=password.js.map
