import { isTab } from "../../behaviors/keys.js";
import { inlineStep, itemForKey } from "../../behaviors/list-navigation.js";
import { fold, typeahead } from "../../behaviors/typeahead.js";
import { createElement, ensureId, setAttributes } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { createBack, createPart, createTitle } from "../menu/elements.js";
import { reportResults } from "../menu/results.js";
import { readRows, rowsToList } from "./rows.js";
import { drawWindow, reachOf } from "./window.js";
const createList = (select, trigger, menu, options, hide, signal) => {
  const listbox = createElement("div", {
    class: "MenuContent",
    role: "listbox",
    tabindex: -1,
    "aria-multiselectable": select.multiple || null,
    "aria-label": trigger.getAttribute("aria-label"),
    "aria-labelledby": trigger.getAttribute("aria-labelledby")
  });
  const search = createElement("input", {
    class: "MenuSearch",
    role: "combobox",
    autocomplete: "off",
    placeholder: options.searchLabel,
    "aria-label": options.searchLabel,
    "aria-autocomplete": "list",
    "aria-expanded": true,
    "aria-controls": ensureId(listbox)
  });
  const heading = createPart("MenuHeader");
  const combobox = options.search ? search : trigger;
  const reach = reachOf(menu);
  const level = [];
  let all = readRows(select);
  let rows;
  let enabled;
  let highlighted;
  const draw = (middle = (listbox.scrollTop + listbox.clientHeight / 2) / listbox.scrollHeight * rows.length) => {
    drawWindow(listbox, rows, middle, reach, highlighted, level.length, options);
    const element = highlighted?.element;
    setAttributes(combobox, { "aria-activedescendant": element?.isConnected ? ensureId(element) : null });
  };
  const highlight = (row = highlighted) => {
    highlighted = row;
    draw(rows.indexOf(row));
    row?.element?.scrollIntoView({ block: "nearest" });
  };
  const list = (preferred) => {
    const wanted = fold(search.value);
    rows = rowsToList(all, level, wanted, options.drilldown);
    enabled = rows.filter((row) => !row.disabled);
    highlighted = (preferred && enabled.find(preferred)) ?? enabled[0];
    reportResults(menu, enabled.length, wanted && options.resultsLabel);
  };
  const enter = (preferred = (row) => row.option?.selected) => {
    const title = level.at(-1);
    heading.replaceChildren(...title ? [createBack(options.backLabel), createTitle(title)] : []);
    search.value = "";
    list(preferred);
    highlight();
  };
  const back = () => {
    const left = level.pop();
    if (left) enter((row) => row.label === left);
    return left;
  };
  const choose = (row) => {
    if (!row) return;
    const { option } = row;
    if (!option) {
      level.push(row.label);
      return enter();
    }
    highlighted = row;
    if (!select.multiple) hide();
    if (option.selected && !select.multiple) return;
    option.selected = !option.selected;
    for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, { bubbles: true }));
  };
  const handleKey = (event) => {
    const { key } = event;
    const step = search.value ? 0 : inlineStep(event);
    const next = !options.search && typeahead(event, enabled, highlighted, (row) => row.label) || !(options.search && /Home|End/.test(key)) && itemForKey(event, enabled, highlighted, "vertical", false);
    if (isTab(event) || key === "ArrowUp" && event.altKey) {
      if (!select.multiple && highlighted?.option) choose(highlighted);
      hide();
      return !isTab(event);
    }
    if (next) {
      if (select.multiple && event.shiftKey && /Arrow/.test(key) && next.option && next !== highlighted) choose(next);
      highlight(next);
    } else if (key === "Enter" || key === " " && !options.search || step > 0 && !highlighted?.option) {
      choose(highlighted);
    } else return step < 0 && back();
    return true;
  };
  on(listbox, "scroll", signal, () => draw());
  on(menu, "mousedown", signal, (event) => event.target === search || event.preventDefault());
  on(menu, "click", signal, (event) => {
    event.preventDefault();
    if (event.target.matches(".MenuBack")) back();
    else choose(enabled.find((row) => row.element === event.target));
  });
  search.oninput = search.onchange = (event) => event.stopPropagation();
  on(search, "input", signal, () => {
    list();
    highlight();
  });
  onAbort(signal, () => {
    setAttributes(trigger, { "aria-controls": null, "aria-activedescendant": null });
    menu.replaceChildren();
    menu.remove();
  });
  setAttributes(trigger, { "aria-controls": listbox.id });
  menu.append(
    heading,
    options.search ? createPart("MenuHeader", search) : "",
    listbox,
    createPart("MenuEmpty", options.emptyLabel)
  );
  enter();
  combobox.focus();
  requestAnimationFrame(() => highlighted?.element?.scrollIntoView({ block: "nearest" }));
  const update = () => {
    const { option, label } = highlighted ?? {};
    all = readRows(select);
    list((row) => row.label === label && row.option?.value === option?.value);
    draw();
  };
  return { update, back, handleKey };
};
export {
  createList
};
//# sourceMappingURL=list.js.map
