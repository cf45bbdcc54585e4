import { focusedNear, focusFirst, tabStops } from "../behaviors/focus.js";
import { announce, format } from "../behaviors/status.js";
import { onTrigger } from "../behaviors/triggers.js";
import {
  closest,
  contains,
  isConnected,
  matches,
  native,
  parentOf,
  query,
  queryAll,
  rootOf
} from "../core/dom.js";
import { CAPTURE, emitChange, on } from "../core/events.js";
import { defineInstances } from "../core/instances.js";
import { onMorph } from "../core/morph.js";
import { watch } from "../core/observe.js";
import { words } from "../core/options.js";
import { oncePerRound } from "../core/round.js";
import { targetOf } from "../core/target.js";
const HEADER = "[data-x-toggle=selectAll]";
const DISMISS = "[data-x-dismiss=selectAll]";
const BAR = ".BulkActions";
const schema = { countMessage: words("{count} selected") };
const owners = /* @__PURE__ */ new WeakMap();
function boxesIn(table, column) {
  return Array.from(table.rows).flatMap(({ cells }) => {
    const cell = cells[column];
    const box = cell?.colSpan === 1 ? query(cell, "[type=checkbox]:enabled") : null;
    return box && !matches(box, HEADER) && closest(box, "th,td") === cell ? [box] : [];
  });
}
function isShown(box) {
  return !matches(closest(box, "tr"), "[hidden],.d-none,[hidden]>*");
}
function barOf(owner) {
  if (matches(owner, "[data-x-target]")) return targetOf("selectAll", owner);
  const table = closest(owner, "table");
  for (let wrapper = table; wrapper; wrapper = parentOf(wrapper)) {
    const parts = queryAll(wrapper, `${HEADER},${BAR}`);
    if (parts.some((part) => matches(part, HEADER) && closest(part, "table") !== table)) return null;
    const bar = parts.find((part) => matches(part, BAR));
    if (bar) return bar;
  }
  return null;
}
function tableNear(bar) {
  for (let wrapper = parentOf(bar); wrapper; wrapper = parentOf(wrapper)) {
    const table = query(wrapper, "table");
    if (table) return table;
  }
  return null;
}
function showCount(owner, count) {
  const bar = barOf(owner);
  if (!bar) return;
  owners.set(bar, owner);
  if (count === 0 && contains(bar, focusedNear(bar))) focusFirst([owner, ...tabStops(owner)]);
  native(bar).classList.toggle("is-active", count > 0);
  for (const output of queryAll(bar, "[data-x-selected-count]")) {
    if (output.textContent !== String(count)) output.textContent = String(count);
  }
}
function createSelectAll(owner, options, lifetime) {
  const table = closest(owner, "table");
  const header = owner instanceof HTMLInputElement ? owner : null;
  const getColumn = () => boxesIn(table, closest(header, "th,td")?.cellIndex ?? 0);
  let lastChanged;
  let isRange = false;
  let isSetting = false;
  function update() {
    const column = getColumn();
    const count = column.filter(({ checked }) => checked).length;
    if (header) {
      header.checked = count > 0 && column.every((box) => box.checked || !isShown(box));
      header.indeterminate = count > 0 && !header.checked;
    }
    showCount(owner, count);
    return count;
  }
  function set(boxes, checked) {
    const changing = boxes.filter((box) => box.checked !== checked && (!checked || isShown(box)));
    isSetting = true;
    for (const box of changing) box.checked = checked;
    changing.forEach(emitChange);
    isSetting = false;
    announce(owner, format(options().countMessage, { count: update() }));
  }
  function follow(box) {
    if (isSetting) return;
    const column = getColumn();
    if (box === header) return set(column, box.checked);
    const index = column.indexOf(box);
    if (index < 0) return;
    const from = isRange && lastChanged ? column.indexOf(lastChanged) : -1;
    lastChanged = box;
    isRange = false;
    set(from < 0 ? [] : column.slice(Math.min(from, index), Math.max(from, index) + 1), box.checked);
  }
  on(table, "click", lifetime, ({ shiftKey }) => isRange = shiftKey, CAPTURE);
  on(table, "change", lifetime, ({ target }) => follow(target), CAPTURE);
  watch(table, lifetime, update);
  onMorph(owner, lifetime, update);
  return { update, clear: () => set(getColumn(), false) };
}
const selections = defineInstances("selectAll", "table [type=checkbox],table", schema, createSelectAll);
const updateAll = oncePerRound((root) => {
  for (const header of queryAll(root, HEADER)) selections.getOrCreateInstance(header)?.update();
  for (const bar of queryAll(root, BAR)) {
    const owner = owners.get(bar);
    const table = isConnected(owner) ? owner : tableNear(bar);
    if (table instanceof HTMLTableElement && !query(table, HEADER)) selections.getOrCreateInstance(table)?.update();
  }
});
const SelectAll = {
  ...selections,
  markup: `${HEADER},${BAR},${DISMISS}`,
  clicks: DISMISS,
  connect: { [`${HEADER},${BAR}`]: (element) => updateAll(rootOf(element)) },
  listen(delegate, root) {
    onTrigger(delegate, DISMISS, (trigger) => {
      const bar = targetOf("selectAll", trigger, BAR);
      if (bar) selections.getInstance(owners.get(bar))?.clear();
    });
    const updateSoon = () => void setTimeout(() => updateAll(root));
    delegate("reset", "form", updateSoon);
    on(window, "pageshow", void 0, updateSoon);
  }
};
export {
  SelectAll
};
//# sourceMappingURL=select-all.js.map
