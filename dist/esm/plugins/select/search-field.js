import { splitTyped } from "../../behaviors/lists/pasted.js";
import { createElement } from "../../core/dom.js";
import { CAPTURE, on } from "../../core/events.js";
function createSearchField(label) {
  const input = createElement("input", {
    class: "MenuSearch",
    role: "combobox",
    autocomplete: "off",
    autocapitalize: "off",
    placeholder: label,
    "aria-label": label,
    "aria-autocomplete": "list",
    "aria-expanded": true
  });
  const field = { input, isFresh: false };
  on(input, "input", void 0, () => field.isFresh = true, CAPTURE);
  on(input, ["input", "change"], void 0, (event) => event.stopPropagation());
  return field;
}
function takePastedLists({ entry }, { dropdown, search }, signal) {
  const { input } = search;
  function searchFor(text) {
    if (signal.aborted) return;
    input.value = text.replace(/\s+/g, " ");
    search.isFresh = text !== "";
    dropdown.search();
  }
  on(input, "paste", signal, (event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    const [ended] = splitTyped(pasted.trim());
    if (ended === "") return;
    event.preventDefault();
    const text = input.value.slice(0, input.selectionStart ?? 0) + pasted + input.value.slice(input.selectionEnd ?? 0);
    const { rows } = dropdown.found;
    searchFor("");
    entry.take(text, { listed: rows, ifUnknown: () => searchFor(text) });
  });
}
export {
  createSearchField,
  takePastedLists
};
//# sourceMappingURL=search-field.js.map
