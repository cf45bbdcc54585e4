import { attempt } from "../core/warn.js";
const html = () => document.documentElement;
const asName = (text) => text?.match(/^[\w-]+$/)?.[0];
const savedTheme = () => attempt(() => asName(localStorage.getItem("x-theme")));
const isLocked = () => /^(true|1|)$/i.test(`${html().dataset.xThemeLocked?.trim()}`);
export {
  asName,
  html,
  isLocked,
  savedTheme
};
//# sourceMappingURL=saved-theme.js.map
