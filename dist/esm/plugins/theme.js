import { onTrigger } from "../behaviors/actions/triggers.js";
import { html, isLocked, isThemeName, savedTheme } from "../behaviors/page/stored.js";
import { matches, queryAll, setAttributes } from "../core/dom.js";
import { emit, on, onPageRestored } from "../core/events.js";
import { readOptions, text } from "../core/options.js";
import { itemsOf } from "../core/printed.js";
import { isFirstTime } from "../core/shared.js";
import { attempt, warn } from "../core/warn.js";
const TRIGGERS = "[data-x-toggle=theme]";
const DARK = "(prefers-color-scheme:dark)";
const schema = {
  /** The theme that a trigger sets. Without one, it cycles. */
  value: text(),
  /** The themes that it cycles through, separated by commas or spaces. */
  themes: text()
};
function chosen() {
  const name = html().dataset.xTheme ?? "";
  return name === "" ? "auto" : name;
}
function system() {
  return matchMedia(DARK).matches ? "dark" : "light";
}
function get() {
  return chosen() === "auto" ? system() : chosen();
}
function markTrigger(trigger) {
  const { value } = readOptions("theme", schema, trigger);
  if (value === "") return;
  const isChosen = value === chosen();
  if (trigger instanceof HTMLInputElement) trigger.checked = isChosen;
  if (matches(trigger, "button:not([role],.MenuItem)")) setAttributes(trigger, { "aria-pressed": isChosen });
}
function markTriggers(root) {
  queryAll(root, TRIGGERS).forEach(markTrigger);
}
function announce() {
  emit(html(), "change.theme", { theme: get() });
}
function apply(name) {
  if (name === void 0 || name === chosen() || isLocked()) return;
  html().dataset.xTheme = name;
  markTriggers(document);
  announce();
}
function restoreOnNewPage(body) {
  if (isFirstTime(body, "theme restored")) apply(savedTheme());
}
function set(name) {
  if (!isThemeName(name)) return warn("theme", html(), `"${name}" is not valid; use a theme name`);
  if (!isLocked()) attempt(() => localStorage.setItem("x-theme", name));
  apply(name);
}
function cycle(themes) {
  const names = Array.isArray(themes) && themes.length > 0 ? themes : ["dark", "light"];
  const index = names.indexOf(names.includes(chosen()) ? chosen() : get());
  set(names[(index + 1) % names.length]);
}
const Theme = {
  name: "theme",
  options: schema,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  get,
  set,
  cycle,
  attributeFilter: ["aria-pressed"],
  connect: { [TRIGGERS]: markTrigger, body: restoreOnNewPage },
  listen(delegate, root) {
    onTrigger(delegate, TRIGGERS, (trigger) => {
      const { value, themes } = readOptions("theme", schema, trigger);
      if (value === "") cycle(itemsOf(themes));
      else set(value);
      markTriggers(root);
    });
    if (root !== document) return;
    apply(savedTheme());
    on(matchMedia(DARK), "change", void 0, () => chosen() === "auto" ? announce() : apply(system()));
    on(window, "storage", void 0, ({ key }) => {
      if (key === "x-theme") apply(savedTheme() ?? "auto");
    });
    onPageRestored(void 0, () => apply(savedTheme()));
  }
};
export {
  Theme
};
//# sourceMappingURL=theme.js.map
