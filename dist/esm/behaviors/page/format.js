import { languageOf } from "../../core/languages.js";
function format(template, values, near) {
  return template.replace(
    /\{(\w+)\}/g,
    (placeholder, name) => (values[name] ?? placeholder).toLocaleString(languageOf(near ?? document.documentElement))
  );
}
export {
  format
};
//# sourceMappingURL=format.js.map
