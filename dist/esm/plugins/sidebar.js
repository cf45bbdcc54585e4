import { DISABLED, onTrigger, setControls } from "../behaviors/actions/triggers.js";
import { html, readSaved, showSavedSidebar } from "../behaviors/page/stored.js";
import { closest, matches, query, queryAll, rootOf, setAttributes } from "../core/dom.js";
import { emit, on, onPageRestored } from "../core/events.js";
import { targetOf } from "../core/target.js";
import { attempt, warn } from "../core/warn.js";
const TRIGGERS = "[data-x-toggle=sidebar]";
const OPEN_PANEL = "dialog.AppShell__menu[open]";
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
function dockWhereWide(root) {
  for (const panel of queryAll(root, `.AppShell>${OPEN_PANEL}`)) {
    if (getComputedStyle(panel.parentElement).display === "grid") panel.close();
  }
  markTriggers(root);
}
function closeForLink(link, { ctrlKey, metaKey, shiftKey }) {
  const panel = closest(link, "dialog");
  if (!ctrlKey && !metaKey && !shiftKey && matches(panel, OPEN_PANEL)) setTimeout(() => panel?.close());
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
    delegate("click", `${OPEN_PANEL} a[href]:not([data-x-toggle],[target=_blank],${DISABLED})`, closeForLink);
    on(window, "resize", void 0, () => dockWhereWide(root));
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
