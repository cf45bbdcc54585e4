import { attributeOf, native } from "./dom.js";
const SUBMITTERS = "button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]";
function controlsOf(form) {
  return Array.from(native(form).elements);
}
function settingOf(name, form, submitter) {
  return (submitter && attributeOf(submitter, `form${name}`)) ?? attributeOf(form, name) ?? "";
}
export {
  SUBMITTERS,
  controlsOf,
  settingOf
};
//# sourceMappingURL=forms.js.map
