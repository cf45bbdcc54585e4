import { attributeOf, closest, matches, native, queryEvery } from "../../core/dom.js";
import { controlsOf } from "../../core/forms.js";
import { GENERATED } from "../../core/morph.js";
import { FORGERY_TOKENS } from "../actions/identity.js";
const RESETTABLE = "input:not([type=hidden i]),select,textarea";
const EDITORS = "[contenteditable]:not([contenteditable=false i])";
const CAPTCHAS = "[name=g-recaptcha-response],[name=h-captcha-response],[name=cf-turnstile-response]";
const NOBODYS_WORK = `button,fieldset,output,object,[type=submit i],[type=button i],[type=reset i],.MenuSearch,${GENERATED},${GENERATED} *,${FORGERY_TOKENS},${CAPTCHAS}`;
function fieldsOf(scope) {
  const all = scope instanceof HTMLFormElement ? [...controlsOf(scope), ...queryEvery(scope, EDITORS)] : queryEvery(scope, `input,select,textarea,${EDITORS}`).filter((one) => closest(one, "form,dialog") === scope);
  return all.filter((field) => !matches(field, NOBODYS_WORK));
}
function valuesOf(field) {
  if (field instanceof HTMLSelectElement) return Array.from(field.selectedOptions, (option) => option.value);
  const { type, value, checked, files } = field;
  if (type === "checkbox" || type === "radio") return checked === true ? [value ?? ""] : [];
  if (files) return Array.from(files, ({ name, size, lastModified }) => `${name} ${size} ${lastModified}`);
  return [String(value ?? field.textContent)];
}
function printedValuesOf(field) {
  if (!matches(field, RESETTABLE)) return [];
  const copy = field.cloneNode(true);
  const form = document.createElement("form");
  form.append(copy);
  native(form).reset();
  return valuesOf(copy);
}
function readValues(scope, asPrinted) {
  const values = /* @__PURE__ */ new Map();
  let unnamed = 0;
  for (const field of fieldsOf(scope)) {
    const key = attributeOf(field, "name") ?? `#${unnamed++}`;
    const own = asPrinted?.(field, key) === true ? printedValuesOf(field) : valuesOf(field);
    const all = values.get(key) ?? [];
    for (const value of own) if (value !== "") all.push(value);
    values.set(key, all);
  }
  return values;
}
function changesSince(before, scope) {
  const now = readValues(scope);
  const printed = readValues(scope, (_field, key) => !before.has(key));
  const keys = /* @__PURE__ */ new Set([...before.keys(), ...now.keys()]);
  const textOf = (values = []) => JSON.stringify(values);
  return [...keys].filter((key) => textOf(before.get(key) ?? printed.get(key)) !== textOf(now.get(key)));
}
export {
  RESETTABLE,
  changesSince,
  readValues,
  valuesOf
};
//# sourceMappingURL=values.js.map
