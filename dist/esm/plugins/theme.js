import { asName, html, isLocked, savedTheme } from "../behaviors/saved-theme.js";
import { onTrigger } from "../behaviors/triggers.js";
import { queryAll, setAttributes } from "../core/dom.js";
import { emit } from "../core/events.js";
import { readOptions, text } from "../core/options.js";
import { attempt, warn } from "../core/warn.js";
const TRIGGERS = "[data-x-toggle=theme]";
const DARK = "(prefers-color-scheme:dark)";
const options = { value: text() };
const chosen = () => html().dataset.xTheme || "auto";
const system = () => matchMedia(DARK).matches ? "dark" : "light";
const get = () => chosen() === "auto" ? system() : chosen();
function markTrigger(trigger) {
  const { value } = readOptions("theme", options, trigger);
  if (!value) return;
  trigger.checked = value === chosen();
  if (trigger.matches("button:not([role],.MenuItem)")) setAttributes(trigger, { "aria-pressed": trigger.checked });
}
const markTriggers = (root) => queryAll(root, TRIGGERS).forEach(markTrigger);
const announce = () => emit(html(), "change.theme", { theme: get() });
function apply(name) {
  if (!name || name === chosen() || isLocked()) return;
  html().dataset.xTheme = name;
  markTriggers(document);
  announce();
}
function set(name) {
  if (!asName(name)) return warn("theme", html(), `"${name}" is not valid; use a theme name`);
  if (!isLocked()) attempt(() => localStorage.setItem("x-theme", name));
  apply(name);
}
const cycle = () => set(get() === "dark" ? "light" : "dark");
const Theme = {
  name: "theme",
  options,
  get,
  set,
  cycle,
  connect: { [TRIGGERS]: markTrigger },
  listen(delegate, root) {
    onTrigger(delegate, TRIGGERS, (trigger) => {
      const { value } = readOptions("theme", options, trigger);
      if (value) set(value);
      else cycle();
      markTriggers(root);
    });
    if (root !== document) return;
    apply(savedTheme());
    matchMedia(DARK).addEventListener("change", () => chosen() === "auto" ? announce() : apply(system()));
    addEventListener("storage", ({ key }) => key === "x-theme" && apply(savedTheme() ?? "auto"));
    addEventListener("pageshow", ({ persisted }) => persisted && apply(savedTheme()));
  }
};
export {
  Theme
};
//# sourceMappingURL=theme.js.map
