import { createElement, matches, queryEvery, rootOf } from "../../core/dom.js";
import { CAPTURE, emitChange, on, unlessPrevented } from "../../core/events.js";
import { onMorph } from "../../core/morph.js";
import { OptionRow } from "./rows.js";
const ADDED = "[data-oriel-added]";
function findOption(select, row) {
  if (row instanceof OptionRow && row.option.isConnected) return row.option;
  return Array.from(select.options).find((option) => option.value === row.value);
}
function ensureOption(select, row) {
  const { value, label, description, image } = row;
  const attributes = { value, "data-x-description": description, "data-x-image": image, "data-oriel-added": true };
  return findOption(select, row) ?? select.appendChild(createElement("option", attributes, label));
}
function dropUnchosen(select) {
  for (const option of queryEvery(select, `${ADDED}:not(:checked)`)) option.remove();
}
function isFull(select, max) {
  return select.multiple && max > 0 && select.selectedOptions.length >= max;
}
function createChooser(select, lifetime) {
  let unsent = [];
  function finish() {
    dropUnchosen(select);
    unsent = Array.from(select.selectedOptions).filter((option) => matches(option, ADDED)).map(({ value, label, dataset }) => ({ value, label, description: dataset.xDescription, image: dataset.xImage }));
    emitChange(select);
  }
  onMorph(select, lifetime, () => {
    for (const choice of unsent) ensureOption(select, choice).selected = true;
  });
  const forget = (event) => {
    if (event.target !== select.form) return;
    unsent = [];
    if (event.type === "reset")
      unlessPrevented(event, () => queryEvery(select, ADDED).forEach((option) => option.remove()));
  };
  on(rootOf(select), ["submit", "reset"], lifetime, forget, CAPTURE);
  return {
    set(row, isSelected) {
      if ((findOption(select, row)?.selected ?? false) === isSelected) return;
      ensureOption(select, row).selected = isSelected;
      finish();
    },
    clear() {
      select.selectedIndex = select.multiple ? -1 : Array.from(select.options).findIndex(({ value }) => value === "");
      if (!select.multiple && select.selectedIndex < 0) {
        select.prepend(createElement("option", { value: "", hidden: true, "data-oriel-added": true }));
        select.selectedIndex = 0;
      }
      finish();
    }
  };
}
export {
  createChooser,
  findOption,
  isFull
};
//# sourceMappingURL=choice.js.map
