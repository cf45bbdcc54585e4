import { asName, html, isLocked, savedTheme } from "../behaviors/saved-theme.js";
import { onTrigger } from "../behaviors/triggers.js";
import { queryAll, setAttributes } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { readOptions, text } from "../core/options.js";
import { attempt, warn } from "../core/warn.js";
const TRIGGERS = "[data-x-toggle=theme]";
const DARK = "(prefers-color-scheme:dark)";
const schema = { value: text() };
const chosen = () => html().dataset.xTheme || "auto";
const system = () => matchMedia(DARK).matches ? "dark" : "light";
const get = () => chosen() === "auto" ? system() : chosen();
const markTrigger = (trigger) => {
  const { value } = readOptions("theme", schema, trigger);
  if (!value) return;
  trigger.checked = value === chosen();
  if (trigger.matches("button:not([role],.MenuItem)")) setAttributes(trigger, { "aria-pressed": trigger.checked });
};
const markTriggers = (root) => queryAll(root, TRIGGERS).forEach(markTrigger);
const announce = () => emit(html(), "change.theme", { theme: get() });
const apply = (name) => {
  if (!name || name === chosen() || isLocked()) return;
  html().dataset.xTheme = name;
  markTriggers(document);
  announce();
};
const set = (name) => {
  if (!asName(name)) return warn("theme", html(), `"${name}" is not valid; use a theme name`);
  if (!isLocked()) attempt(() => localStorage.setItem("x-theme", name));
  apply(name);
};
const cycle = () => set(get() === "dark" ? "light" : "dark");
const Theme = {
  name: "theme",
  options: schema,
  get,
  set,
  cycle,
  connect: { [TRIGGERS]: markTrigger },
  listen(delegate, root) {
    onTrigger(delegate, TRIGGERS, (trigger) => {
      const { value } = readOptions("theme", schema, trigger);
      if (value) set(value);
      else cycle();
      markTriggers(root);
    });
    if (root !== document) return;
    apply(savedTheme());
    on(matchMedia(DARK), "change", void 0, () => chosen() === "auto" ? announce() : apply(system()));
    on(window, "storage", void 0, ({ key }) => key === "x-theme" && apply(savedTheme() ?? "auto"));
    on(window, "pageshow", void 0, ({ persisted }) => persisted && apply(savedTheme()));
  }
};
export {
  Theme
};
//# sourceMappingURL=theme.js.map
