import { matches } from "../../core/dom.js";
import { controlsOf } from "../../core/forms.js";
import { shared } from "../../core/shared.js";
const checks = shared("checks", { areWrapped: false, running: 0 });
function wrapChecks() {
  checks.areWrapped = true;
  for (const { prototype } of [HTMLFormElement, HTMLInputElement, HTMLSelectElement, HTMLTextAreaElement]) {
    const check = prototype.checkValidity;
    Reflect.set(prototype, "checkValidity", function checkValidity() {
      checks.running++;
      try {
        return check.call(this);
      } finally {
        checks.running--;
      }
    });
  }
}
function whenReported(handler) {
  if (!checks.areWrapped) wrapChecks();
  return (...given) => {
    if (checks.running === 0) handler(...given);
  };
}
function isFirstInvalid(field) {
  const { form } = field;
  return (form ? controlsOf(form) : [field]).find((other) => matches(other, ":invalid:not(fieldset)")) === field;
}
export {
  isFirstInvalid,
  whenReported
};
//# sourceMappingURL=reports.js.map
