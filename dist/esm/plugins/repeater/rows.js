import { attributeOf, closest, matches, onlyIf, parentOf, queryEvery, setAttributes } from "../../core/dom.js";
const ROW = ".RepeaterRow";
const MARKERS = 'input:is([name$=-DELETE],[name=DELETE],[name$="[_destroy]"],[name=_destroy])';
const PAUSED = "data-oriel-paused";
function rowsIn(list) {
  const outer = closest(list, ROW);
  return queryEvery(list, ROW).filter((row) => closest(parentOf(row), ROW) === outer);
}
function markerOf(row) {
  return queryEvery(row, MARKERS).filter((marker) => closest(marker, ROW) === row).at(-1);
}
function isMarked(row) {
  const marker = markerOf(row);
  if (marker?.type === "checkbox") return marker.checked;
  return /^(1|true|on)$/i.test(marker?.value ?? "");
}
function setMarked(row, shouldDelete) {
  const marker = markerOf(row);
  if (!marker) return;
  if (marker.type === "checkbox") marker.checked = shouldDelete;
  else if (isMarked(row) !== shouldDelete) marker.value = shouldDelete ? "1" : "";
  if (!shouldDelete) setAttributes(marker, { checked: null });
  setAttributes(row, { hidden: onlyIf(shouldDelete), [PAUSED]: onlyIf(shouldDelete) });
  const fields = queryEvery(row, shouldDelete ? ":is(input,select,textarea):invalid" : `[${PAUSED}]`);
  for (const field of fields) {
    setAttributes(field, { disabled: onlyIf(shouldDelete), [PAUSED]: onlyIf(shouldDelete) });
  }
}
function identityOf(row) {
  const fields = [...queryEvery(row, "[name]"), row.nextElementSibling].filter((one) => one !== null);
  return fields.filter((field) => matches(field, "[name]") && !matches(field, MARKERS)).map((field) => [attributeOf(field, "name"), attributeOf(field, "value")]).join();
}
function likenessOf(row) {
  const fields = queryEvery(row, "[name]");
  return fields.map((field) => [attributeOf(field, "name")?.replace(/\d+/g, ""), attributeOf(field, "value")]).join();
}
export {
  PAUSED,
  ROW,
  identityOf,
  isMarked,
  likenessOf,
  markerOf,
  rowsIn,
  setMarked
};
//# sourceMappingURL=rows.js.map
