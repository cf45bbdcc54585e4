import { INVALID, MESSAGE, REFUSED, SUMMARY } from "../../behaviors/fields/errors.js";
import { closest, matches, native, parentOf, query, queryAll, queryEvery } from "../../core/dom.js";
import { isMarked, markerOf, ROW } from "./rows.js";
const FIELD_ERRORS = `${INVALID},${MESSAGE},.errorlist:not(.nonform),.field_with_errors,.is-invalid`;
const GENERAL_ERRORS = `${SUMMARY},.errorlist,#error_explanation,[${REFUSED}]>*`;
function isRemovalRefused(row) {
  if (query(row, FIELD_ERRORS)) return true;
  const form = closest(row, "form");
  if (!form || !query(form, GENERAL_ERRORS)) return false;
  return queryAll(form, FIELD_ERRORS).every((error) => {
    const around = closest(parentOf(error), ROW);
    return around !== null && isMarked(around);
  });
}
function initialCountOf(counter) {
  if (!counter?.form || !counter.name.endsWith("TOTAL_FORMS")) return void 0;
  const field = native(counter.form).elements.namedItem(counter.name.replace(/TOTAL_FORMS$/, "INITIAL_FORMS"));
  return field instanceof HTMLInputElement ? field : void 0;
}
function isStoredForGood(row, index, counter) {
  const initial = initialCountOf(counter);
  if (!initial?.form || markerOf(row) || index >= Number(initial.value)) return false;
  const prefix = initial.name.replace(/INITIAL_FORMS$/, `${index}-`);
  return queryEvery(initial.form, `[name^="${CSS.escape(prefix)}"]`).some(
    (field) => matches(field, "[type=hidden i]") && field.value !== ""
  );
}
export {
  initialCountOf,
  isRemovalRefused,
  isStoredForGood
};
//# sourceMappingURL=refusals.js.map
