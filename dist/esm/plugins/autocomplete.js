import { labelsOf } from "../behaviors/fields/labels.js";
import { enterValue } from "../behaviors/fields/setters.js";
import { isTab, isTaken, isUpOrDown } from "../behaviors/focus/keys.js";
import { createDropdown, createDropdownMenu, dropdownSchema } from "../behaviors/lists/dropdown.js";
import { searchRows } from "../behaviors/lists/list.js";
import { remote } from "../behaviors/lists/remote.js";
import { createFieldPopup } from "../behaviors/overlays/field-popup.js";
import { addAttributes, attributeOf, matches, native, queryEvery, setAttributes, textOf } from "../core/dom.js";
import { on, onAbort } from "../core/events.js";
import { ensureId } from "../core/ids.js";
import { defineInstances } from "../core/instances.js";
import { onMorph, placeAfter } from "../core/morph.js";
import { watch } from "../core/observe.js";
import { text } from "../core/options.js";
import { byId } from "../core/target.js";
import { warn } from "../core/warn.js";
const FIELDS = "[data-x-toggle=autocomplete]";
const schema = { ...dropdownSchema, source: text() };
function datalistOf(field) {
  return byId(field, attributeOf(field, "list") ?? attributeOf(field, "data-oriel-list") ?? "");
}
function readSuggestions(field) {
  const datalist = datalistOf(field);
  const options = datalist ? queryEvery(datalist, "option:enabled") : [];
  return options.map(({ value, label, dataset }) => {
    const description = dataset.xDescription ?? (label === value ? void 0 : label);
    return {
      kind: "option",
      label: value,
      value,
      path: [],
      description,
      image: dataset.xImage,
      keywords: dataset.xKeywords
    };
  });
}
function takeOverList(field, isOpen) {
  const list = attributeOf(field, "list");
  if (list !== null) setAttributes(field, { list: null, "data-oriel-list": list });
  addAttributes(field, { role: "combobox", autocomplete: "off", "aria-autocomplete": "list" });
  setAttributes(field, { "aria-expanded": isOpen });
}
function createAutocomplete(field, options, lifetime) {
  const menu = createDropdownMenu("Menu--suggestions");
  const popup = createFieldPopup(
    { name: "autocomplete", popup: menu, source: field, options, lifetime, enter },
    insertMenu
  );
  let dropdown;
  let isChoosing = false;
  function write(value) {
    popup.hide();
    isChoosing = true;
    enterValue(field, value);
    isChoosing = false;
  }
  function enter(signal) {
    let suggestions = readSuggestions(field);
    const opened = createDropdown(
      {
        plugin: "autocomplete",
        host: field,
        menu,
        combobox: field,
        options: options(),
        highlightsFirst: false,
        blankLabel: "",
        isSelected: (_row, isHighlighted) => isHighlighted,
        placeOf: ({ path }) => ({ group: path[0], way: path.slice(1) }),
        find: (typed2) => ({ rows: typed2 === "" ? suggestions : searchRows(suggestions, typed2) }),
        choose: ({ label }) => write(label)
      },
      signal
    );
    dropdown = opened;
    setAttributes(opened.listbox, {
      "aria-label": attributeOf(field, "aria-label") ?? labelsOf(field).map(textOf).join(" ")
    });
    opened.search();
    const datalist = datalistOf(field);
    const readAgain = () => {
      suggestions = readSuggestions(field);
      opened.refresh();
    };
    if (datalist) watch(datalist, signal, readAgain);
    watch(field, signal, () => {
      if (!matches(field, ":read-write")) popup.hide();
    });
    let typed = field.value;
    on(field, "input", signal, () => typed = field.value);
    onMorph(field, signal, () => {
      if (field.value !== typed) field.value = typed;
      setAttributes(field, { "aria-controls": ensureId(opened.listbox) });
      readAgain();
    });
  }
  function hasSuggestions() {
    return options().source !== "" || searchRows(readSuggestions(field), field.value).length > 0;
  }
  function insertMenu() {
    if (!matches(field, ":read-write") || !hasSuggestions()) return void 0;
    placeAfter(field, menu);
    return field;
  }
  function onInput() {
    if (isChoosing || !matches(field, ":focus")) return;
    if (!hasSuggestions()) popup.hide();
    else if (popup.isOpen) dropdown?.search();
    else popup.show();
  }
  function onKey(event) {
    if (isTaken(event)) return;
    if (isTab(event)) {
      popup.hide();
    } else if (isUpOrDown(event)) {
      if (event.altKey && event.key === "ArrowUp") popup.hide();
      else popup.show();
      if (popup.isOpen && dropdown?.list.move(event, true) === true) event.preventDefault();
    } else if (popup.isOpen && event.key === "Enter") {
      const row = dropdown?.list.highlighted;
      if (!row) return popup.hide();
      event.preventDefault();
      dropdown?.choose(row);
    } else if (popup.isOpen && ["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) {
      dropdown?.list.highlight(void 0);
    }
  }
  on(field, "input", lifetime, onInput);
  on(field, "keydown", lifetime, onKey);
  on(field, "click", lifetime, popup.show);
  on(field, "blur", lifetime, () => {
    if (document.hasFocus()) popup.hide();
  });
  remote.clearers.set(field, () => {
    if (field.value !== "") write("");
  });
  onAbort(lifetime, () => {
    remote.clearers.delete(field);
    const list = attributeOf(field, "data-oriel-list");
    setAttributes(field, { list, role: null, "aria-autocomplete": null, "aria-expanded": null });
  });
  takeOverList(field, false);
  return popup;
}
const autocompletes = defineInstances("autocomplete", "input", schema, createAutocomplete);
function connectField(field) {
  const instance = autocompletes.getOrCreateInstance(field);
  if (!instance) return;
  takeOverList(field, instance.isOpen);
  const next = native(field).nextElementSibling;
  if (!instance.isOpen && matches(next, ".Menu--suggestions")) next?.remove();
  const list = attributeOf(field, "data-oriel-list");
  if (list !== null && !datalistOf(field)) warn("autocomplete", field, `list="${list}" matches no datalist`);
}
const Autocomplete = {
  ...autocompletes,
  markup: FIELDS,
  attributeFilter: ["list", "aria-expanded"],
  connect: { [FIELDS]: connectField }
};
export {
  Autocomplete
};
//# sourceMappingURL=autocomplete.js.map
