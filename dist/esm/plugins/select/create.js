import { dropdownAddOns } from "../../behaviors/list/dropdown.js";
import { format } from "../../behaviors/status.js";
import { matches } from "../../core/dom.js";
import { CAPTURE, on } from "../../core/events.js";
import { flag, readOptions, words } from "../../core/options.js";
const createSchema = { create: flag(false), createLabel: words('Add "{label}"') };
const SEPARATOR = /[,\uff0c\u3001\u060c\n\t]/;
function isSameText(one, other) {
  return one.localeCompare(other, void 0, { sensitivity: "accent" }) === 0;
}
function allowCreating(dropdown, signal) {
  const { host: select, combobox: search } = dropdown;
  if (!(select instanceof HTMLSelectElement && search instanceof HTMLInputElement)) return;
  const { create, createLabel } = readOptions("select", createSchema, select);
  if (!create) return;
  const optionFor = (label) => Array.from(select.options).find((option) => isSameText(option.label, label) || option.value === label);
  function add(label) {
    const known = optionFor(label);
    if (known?.selected === true) return true;
    if (matches(known, ":disabled")) return false;
    const listed = dropdown.list.enabled.find((row) => !row.run && isSameText(row.label, label));
    const value = known?.value ?? listed?.value ?? label;
    dropdown.choose({ kind: "option", label: listed?.label ?? label, value, path: [] });
    return optionFor(label)?.selected === true;
  }
  const addAll = (texts, rest = "") => {
    const refused = texts.map((text) => text.trim()).filter((label) => label !== "" && !add(label));
    search.value = [...refused, rest].filter((text) => text !== "").join(" ");
    if (!signal.aborted) dropdown.search();
  };
  dropdown.finders.create = (label, found) => {
    const isKnown = found.rows.some((row2) => row2.kind === "option" && isSameText(row2.label, label));
    if (label === "" || isKnown || found.notice !== void 0) return found;
    const row = {
      kind: "option",
      label: format(createLabel, { label }),
      value: label,
      path: [],
      run: () => addAll([label])
    };
    return { rows: [row, ...found.rows] };
  };
  const addBeforeComma = (event) => {
    const texts = search.value.split(SEPARATOR);
    const rest = texts.pop();
    if (texts.length > 0 && !(event instanceof InputEvent && event.isComposing)) addAll(texts, rest);
  };
  on(search, ["input", "compositionend"], signal, addBeforeComma, CAPTURE);
  on(search, "paste", signal, (event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (!select.multiple || !SEPARATOR.test(pasted)) return;
    event.preventDefault();
    search.setRangeText(pasted.replace(/\r?\n/g, ","));
    addAll(search.value.split(SEPARATOR));
  });
}
const SelectCreate = {
  name: "selectCreate",
  options: createSchema,
  markup: "[data-x-create],[data-x-config*=create],[name=oriel-config][content*=create]",
  listen() {
    dropdownAddOns.set("create", allowCreating);
  }
};
export {
  SelectCreate
};
//# sourceMappingURL=create.js.map
