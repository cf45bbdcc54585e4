function html() {
  return document.documentElement;
}
function isThemeName(text) {
  return /^[\w-]+$/.test(text);
}
function readSaved(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}
function savedTheme() {
  const name = readSaved("x-theme") ?? "";
  return isThemeName(name) ? name : void 0;
}
function isLocked() {
  return /^(true|1|)$/i.test(html().dataset.xThemeLocked?.trim() ?? "false");
}
function showSavedSidebar() {
  html().toggleAttribute("data-x-sidebar-folded", readSaved("x-sidebar") === "folded");
}
export {
  html,
  isLocked,
  isThemeName,
  readSaved,
  savedTheme,
  showSavedSidebar
};
//# sourceMappingURL=stored.js.map
