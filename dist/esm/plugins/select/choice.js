import { emitChange } from "../../behaviors/fields/change.js";
import { createElement, matches, queryEvery, rootOf } from "../../core/dom.js";
import { unlessPrevented } from "../../core/events.js";
import { onMorph } from "../../core/morph.js";
import { isLocked } from "./rows.js";
import { onShared } from "./together.js";
const ADDED = "[data-oriel-added]";
function findOption(select, row) {
  if (row.option?.isConnected === true) return row.option;
  return Array.from(select.options).find((option) => option.value === row.value);
}
function ensureOptions(select, rows) {
  const added = new DocumentFragment();
  let byValue;
  const options = rows.map(({ option, value, label, description, image }) => {
    if (option?.isConnected === true) return option;
    byValue ??= new Map(Array.from(select.options, (one) => [one.value, one]));
    const attributes = { value, "data-x-description": description, "data-x-image": image, "data-oriel-added": true };
    return byValue.get(value) ?? added.appendChild(createElement("option", attributes, label));
  });
  select.append(added);
  return options;
}
function dropUnchosen(select) {
  for (const option of queryEvery(select, `${ADDED}:not(:checked)`)) option.remove();
}
function isFull(select, max) {
  return select.multiple && max > 0 && select.selectedOptions.length >= max;
}
function removableOptions(select) {
  return Array.from(select.selectedOptions).filter((option) => option.value !== "" && !isLocked(option));
}
function isReadOnly(select) {
  return matches(select, "[readonly],[aria-readonly=true i]");
}
function isEditable(select) {
  return !matches(select, ":disabled") && !isReadOnly(select);
}
function createChooser(select, lifetime) {
  let unsent = [];
  let isFiring = false;
  function finish() {
    dropUnchosen(select);
    unsent = Array.from(select.selectedOptions).filter((option) => matches(option, ADDED)).map(({ value, label, dataset }) => ({ value, label, description: dataset.xDescription, image: dataset.xImage }));
    isFiring = true;
    emitChange(select);
    isFiring = false;
  }
  function choose(rows) {
    for (const option of ensureOptions(select, rows)) option.selected = true;
  }
  onMorph(select, lifetime, () => choose(unsent));
  const forget = (event) => {
    if (event.target !== select.form) return;
    unsent = [];
    const added = event.type === "reset" ? queryEvery(select, ADDED) : [];
    if (added.length > 0) unlessPrevented(event, () => added.forEach((option) => option.remove()));
  };
  onShared(rootOf(select), ["submit", "reset"], lifetime, forget);
  return {
    isFiring: () => isFiring,
    add(rows) {
      const chosen = new Set(Array.from(select.selectedOptions, ({ value }) => value));
      const fresh = rows.filter(({ option, value }) => !(option?.selected ?? chosen.has(value)));
      if (fresh.length === 0) return;
      choose(fresh);
      finish();
    },
    remove(option) {
      option.selected = false;
      finish();
    },
    clear() {
      const chosen = removableOptions(select);
      if (chosen.length === 0) return;
      if (select.multiple) {
        for (const option of chosen) option.selected = false;
      } else {
        const empty = Array.from(select.options).find(({ value }) => value === "");
        if (!empty) select.prepend(createElement("option", { value: "", hidden: true, "data-oriel-added": true }));
        select.selectedIndex = empty?.index ?? 0;
      }
      finish();
    }
  };
}
export {
  createChooser,
  findOption,
  isEditable,
  isFull,
  isReadOnly,
  removableOptions
};
//# sourceMappingURL=choice.js.map
