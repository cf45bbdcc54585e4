import { isTab, isUpOrDown } from "../../behaviors/focus/keys.js";
import { createDropdown } from "../../behaviors/lists/dropdown.js";
import { createBack, createTitle } from "../../behaviors/lists/elements.js";
import { isChoice } from "../../behaviors/lists/list.js";
import { inlineStep } from "../../behaviors/lists/navigation.js";
import { typeahead } from "../../behaviors/lists/typeahead.js";
import { format } from "../../behaviors/page/format.js";
import { attributeOf, closest, createPart, onlyIf, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { addOns } from "./add-ons.js";
import { findOption, isFull } from "./choice.js";
import { findRows, OptionRow, readRows } from "./rows.js";
import { createSearchField, takePastedLists } from "./search-field.js";
function openList(parts, hide, signal) {
  const { select, trigger, menu, chooser, entry } = parts;
  const options = parts.options();
  const hasSearch = options.search || options.create || options.source !== "";
  const search = createSearchField(options.searchLabel);
  const { input } = search;
  const heading = createPart("MenuHeader");
  const level = [];
  let all = readRows(select);
  let hasMoved = false;
  let hasSteered = false;
  const isSelected = (row) => isChoice(row) && findOption(select, row)?.selected === true;
  menu.append(heading);
  if (hasSearch) menu.append(createPart("MenuHeader", input));
  const dropdown = createDropdown(
    {
      plugin: "select",
      host: select,
      menu,
      combobox: hasSearch ? input : trigger,
      options,
      highlightsFirst: true,
      blankLabel: options.placeholder === "" ? "-" : options.placeholder,
      levelLabel: options.submenuLabel,
      isSelected,
      note: () => entry.note,
      placeOf: ({ path }) => options.drilldown ? { way: path.slice(level.length) } : { group: path[0], way: path.slice(1) },
      find(text) {
        const found = findRows(all, level, text, options.drilldown);
        return isFull(select, options.max) ? { ...found, notice: format(options.maxLabel, { max: options.max }, select) } : found;
      },
      choose
    },
    signal
  );
  const { list, listbox } = dropdown;
  function showLevel(prefer) {
    const title = level.at(-1);
    heading.replaceChildren(...title === void 0 ? [] : [createBack(options.backLabel), createTitle(title)]);
    input.value = "";
    dropdown.search(prefer);
  }
  function showChosen() {
    const { selectedIndex } = select;
    showLevel((row) => row instanceof OptionRow && row.index === selectedIndex);
  }
  function back() {
    const left = level.pop();
    if (left !== void 0) showLevel((row) => row.label === left);
    return left !== void 0;
  }
  function choose(row) {
    search.isFresh = false;
    if (row.kind === "level") {
      level.push(row.label);
      showChosen();
    } else if (row.make) {
      entry.takeNew(row);
    } else if (!select.multiple) {
      entry.cancel();
      hide();
      chooser.add([row]);
    } else if (isSelected(row) || !isFull(select, options.max)) {
      if (list.enabled.includes(row)) list.highlight(row);
      const option = findOption(select, row);
      if (option?.selected === true) chooser.remove(option);
      else chooser.add([row]);
    }
    input.select();
  }
  function accept() {
    const row = list.highlighted;
    const text = hasSteered ? "" : input.value.trim();
    if (text === "") return dropdown.choose(row);
    const { rows, isUnanswered = false } = dropdown.found;
    if (!isUnanswered && !row) return;
    search.isFresh = false;
    if (isUnanswered) entry.take(text, { listed: rows, isSearch: true });
    else if (row && !(select.multiple && isSelected(row))) dropdown.choose(row);
    input.select();
    if (options.create && select.multiple && !signal.aborted) showLevel(() => false);
  }
  function leave() {
    if (hasMoved && !select.multiple) {
      const row = list.highlighted;
      const isWaiting = dropdown.found.isUnanswered === true && !hasSteered;
      if (isWaiting || row && isChoice(row)) accept();
    }
    hide();
  }
  function move(event) {
    const before = list.highlighted;
    const typedTo = hasSearch ? void 0 : typeahead(event, list.enabled, before, (row2) => row2.label);
    if (typedTo) list.highlight(typedTo);
    else if (!list.move(event, false)) return false;
    hasMoved = true;
    hasSteered = true;
    const row = list.highlighted;
    if (row && isChoice(row)) search.isFresh = false;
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
    const step = input.value === "" ? inlineStep(event) : 0;
    const entersLevel = step > 0 && list.highlighted?.kind === "level";
    if (event.key === "Enter" || event.key === " " && !hasSearch || entersLevel) {
      accept();
      return true;
    }
    return step < 0 && back();
  }
  on(heading, "click", signal, ({ target }) => {
    if (closest(target, ".MenuBack")) back();
  });
  onAbort(signal, () => entry.note = "");
  if (options.create) addOns.create?.(parts, { dropdown, search }, signal);
  if (select.multiple) takePastedLists(parts, { dropdown, search }, signal);
  on(input, "input", signal, () => {
    hasMoved = true;
    hasSteered = false;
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
    discard: () => search.isFresh = false,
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
