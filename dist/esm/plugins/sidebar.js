import { html, readSaved, showSavedSidebar } from "../behaviors/saved.js";
import { onTrigger, setControls } from "../behaviors/triggers.js";
import { closest, query, queryAll, rootOf, setAttributes } from "../core/dom.js";
import { emit, on, onPageRestored } from "../core/events.js";
import { targetOf } from "../core/target.js";
import { attempt, warn } from "../core/warn.js";
const TRIGGERS = "[data-x-toggle=sidebar]";
const FOLDED = "data-x-sidebar-folded";
const KEY = "x-sidebar";
function isFolded() {
  return html().hasAttribute(FOLDED);
}
function isSavedAsFolded() {
  return readSaved(KEY) === "folded";
}
function sidebarOf(trigger) {
  const target = targetOf("sidebar", trigger, ".AppShell");
  if (!target) return null;
  const sidebar = query(closest(target, ".AppShell") ?? target, ".AppShell__sidebar");
  if (!sidebar) warn("sidebar", trigger, "there is no .AppShell__sidebar for it");
  return sidebar;
}
function panelOf(sidebar) {
  return getComputedStyle(sidebar).position === "sticky" ? null : closest(sidebar, "dialog.AppShell__menu");
}
function markTrigger(trigger) {
  const sidebar = sidebarOf(trigger);
  if (!sidebar) return;
  const panel = panelOf(sidebar);
  setControls(trigger, closest(sidebar, ".AppShell__menu") ?? sidebar);
  setAttributes(trigger, { "aria-expanded": panel ? panel.open : !isFolded(), "aria-haspopup": panel && "dialog" });
}
function markTriggers(root) {
  queryAll(root, TRIGGERS).forEach(markTrigger);
}
function apply(folded) {
  if (folded === isFolded()) return;
  html().toggleAttribute(FOLDED, folded);
  emit(html(), "change.sidebar", { folded });
}
function setFolded(folded) {
  attempt(() => folded ? localStorage.setItem(KEY, "folded") : localStorage.removeItem(KEY));
  apply(folded);
}
function toggle(trigger) {
  const sidebar = sidebarOf(trigger);
  if (!sidebar) return;
  const panel = panelOf(sidebar);
  if (!panel) setFolded(!isFolded());
  else if (panel.open) panel.close();
  else panel.showModal();
}
function connectShell(element) {
  if (isSavedAsFolded()) showSavedSidebar();
  markTriggers(rootOf(element));
}
const Sidebar = {
  name: "sidebar",
  markup: TRIGGERS,
  clicks: TRIGGERS,
  fold: () => setFolded(true),
  unfold: () => setFolded(false),
  attributeFilter: ["aria-expanded", "open"],
  connect: { [`${TRIGGERS},.AppShell__menu`]: connectShell },
  listen(delegate, root) {
    onTrigger(delegate, TRIGGERS, toggle);
    on(window, "resize", void 0, () => markTriggers(root));
    on(window, "change.sidebar", void 0, () => markTriggers(root));
    on(window, "storage", void 0, ({ key }) => {
      if (key === KEY) apply(isSavedAsFolded());
    });
    onPageRestored(void 0, () => apply(isSavedAsFolded()));
  }
};
export {
  Sidebar
};
//# sourceMappingURL=sidebar.js.map
