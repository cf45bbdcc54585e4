import { isTab, isUpOrDown } from "../../behaviors/keys.js";
import { inlineStep } from "../../behaviors/list-navigation.js";
import { createDropdown } from "../../behaviors/list/dropdown.js";
import { createBack, createPart, createTitle } from "../../behaviors/list/elements.js";
import { format } from "../../behaviors/status.js";
import { typeahead } from "../../behaviors/typeahead.js";
import { attributeOf, closest, createElement, onlyIf, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { findOption, isFull } from "./choice.js";
import { findRows, OptionRow, readRows } from "./rows.js";
function createSearch(label) {
  const search = createElement("input", {
    class: "MenuSearch",
    role: "combobox",
    autocomplete: "off",
    autocapitalize: "off",
    placeholder: label,
    "aria-label": label,
    "aria-autocomplete": "list",
    "aria-expanded": true
  });
  on(search, ["input", "change"], void 0, (event) => event.stopPropagation());
  return search;
}
function openList(parts, hide, signal) {
  const { select, trigger, menu, chooser } = parts;
  const options = parts.options();
  const hasSearch = options.search || options.create || options.source !== "";
  const search = createSearch(options.searchLabel);
  const heading = createPart("MenuHeader");
  const level = [];
  let all = readRows(select);
  let hasMoved = false;
  const isSelected = (row) => row.kind === "option" && !row.run && findOption(select, row)?.selected === true;
  menu.append(heading);
  if (hasSearch) menu.append(createPart("MenuHeader", search));
  const dropdown = createDropdown(
    {
      plugin: "select",
      host: select,
      menu,
      combobox: hasSearch ? search : trigger,
      options,
      highlightsFirst: true,
      blankLabel: options.placeholder === "" ? "-" : options.placeholder,
      levelLabel: options.submenuLabel,
      isSelected,
      placeOf: ({ path }) => options.drilldown ? { way: path.slice(level.length) } : { group: path[0], way: path.slice(1) },
      find(text) {
        const found = findRows(all, level, text, options.drilldown);
        return isFull(select, options.max) ? { ...found, notice: format(options.maxLabel, { max: options.max }) } : found;
      },
      choose
    },
    signal
  );
  const { list, listbox } = dropdown;
  function showLevel(prefer) {
    const title = level.at(-1);
    heading.replaceChildren(...title === void 0 ? [] : [createBack(options.backLabel), createTitle(title)]);
    search.value = "";
    dropdown.search(prefer);
  }
  function showChosen() {
    const chosen = new Set(select.selectedOptions);
    showLevel((row) => row instanceof OptionRow && chosen.has(row.option));
  }
  function back() {
    const left = level.pop();
    if (left !== void 0) showLevel((row) => row.label === left);
    return left !== void 0;
  }
  function choose(row) {
    if (row.kind === "level") {
      level.push(row.label);
      showChosen();
    } else if (!select.multiple) {
      hide();
      chooser.set(row, true);
    } else if (isSelected(row) || !isFull(select, options.max)) {
      if (list.enabled.includes(row)) list.highlight(row);
      chooser.set(row, !isSelected(row));
      search.select();
    }
  }
  function leave() {
    const row = list.highlighted;
    if (hasMoved && !select.multiple && row?.kind === "option" && !row.run) choose(row);
    hide();
  }
  function move(event) {
    const before = list.highlighted;
    const typedTo = hasSearch ? void 0 : typeahead(event, list.enabled, before, (row2) => row2.label);
    if (typedTo) list.highlight(typedTo);
    else if (!list.move(event, false)) return false;
    hasMoved = true;
    const row = list.highlighted;
    const extendsChoice = select.multiple && event.shiftKey && isUpOrDown(event) && row !== before;
    if (extendsChoice && row?.kind === "option") dropdown.choose(row);
    return true;
  }
  function handleKey(event) {
    if (isTab(event) || event.key === "ArrowUp" && event.altKey) {
      leave();
      return !isTab(event);
    }
    if (move(event)) return true;
    const step = search.value === "" ? inlineStep(event) : 0;
    const entersLevel = step > 0 && list.highlighted?.kind === "level";
    if (event.key === "Enter" || event.key === " " && !hasSearch || entersLevel) {
      dropdown.choose(list.highlighted);
      return true;
    }
    return step < 0 && back();
  }
  on(heading, "click", signal, ({ target }) => {
    if (closest(target, ".MenuBack")) back();
  });
  on(search, "input", signal, () => {
    hasMoved = true;
    dropdown.search();
  });
  setAttributes(listbox, {
    "aria-multiselectable": onlyIf(select.multiple),
    "aria-label": attributeOf(trigger, "aria-label"),
    "aria-labelledby": attributeOf(trigger, "aria-labelledby")
  });
  setAttributes(trigger, { "aria-controls": listbox.id });
  onAbort(signal, () => setAttributes(trigger, { "aria-controls": null }));
  showChosen();
  dropdown.combobox.focus();
  requestAnimationFrame(() => list.highlighted?.element?.scrollIntoView({ block: "nearest" }));
  return {
    back,
    handleKey,
    update() {
      all = readRows(select);
      setAttributes(listbox, { "aria-labelledby": attributeOf(trigger, "aria-labelledby") });
      dropdown.refresh();
    }
  };
}
export {
  openList
};
//# sourceMappingURL=list.js.map
