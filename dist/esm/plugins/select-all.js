import { onTrigger } from "../behaviors/actions/triggers.js";
import { emitChange } from "../behaviors/fields/change.js";
import { boxesIn, createCheckKeeper, isRowShown } from "../behaviors/fields/columns.js";
import { focusedNear, focusFirst, tabStops } from "../behaviors/focus/focus.js";
import { format } from "../behaviors/page/format.js";
import { announce } from "../behaviors/page/status.js";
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
import { CAPTURE, on } from "../core/events.js";
import { defineInstances } from "../core/instances.js";
import { onMorph } from "../core/morph.js";
import { watch } from "../core/observe.js";
import { words } from "../core/options.js";
import { oncePerRound } from "../core/round.js";
import { targetOf } from "../core/target.js";
import { afterPageShows } from "../hosts/browser.js";
const HEADER = "[data-x-toggle=selectAll]";
const DISMISS = "[data-x-dismiss=selectAll]";
const BAR = ".BulkActions";
const schema = { countMessage: words("{count} selected") };
const owners = /* @__PURE__ */ new WeakMap();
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
    const text = format("{count}", { count }, output);
    if (output.textContent !== text) output.textContent = text;
  }
}
function createSelectAll(owner, options, lifetime) {
  const table = closest(owner, "table");
  const header = owner instanceof HTMLInputElement ? owner : null;
  const getColumn = () => boxesIn(table, header).filter((box) => !matches(box, HEADER));
  const keepChecks = createCheckKeeper();
  let lastChanged;
  let isRange = false;
  let isSetting = false;
  const changed = [];
  function update() {
    const column = getColumn();
    keepChecks(column);
    const count = column.filter(({ checked }) => checked).length;
    if (header) {
      header.checked = count > 0 && column.every((box) => box.checked || !isRowShown(box));
      header.indeterminate = count > 0 && !header.checked;
    }
    showCount(owner, count);
    return count;
  }
  function announceCount() {
    announce(owner, format(options().countMessage, { count: update() }, owner));
  }
  function set(boxes, checked) {
    const changing = boxes.filter((box) => box.checked !== checked && (!checked || isRowShown(box)));
    isSetting = true;
    for (const box of changing) box.checked = checked;
    changing.forEach(emitChange);
    isSetting = false;
    announceCount();
  }
  function noteChanges() {
    const column = new Set(getColumn());
    const last = changed.splice(0).findLast((box) => column.has(box));
    lastChanged = last ?? lastChanged;
    if (last) announceCount();
  }
  function follow(box) {
    if (isSetting) return;
    if (box === header) return set(getColumn(), box.checked);
    const column = isRange ? getColumn() : [];
    const ends = [box, lastChanged].map((one) => one ? column.indexOf(one) : -1);
    isRange = false;
    if (!ends.includes(-1)) set(column.slice(Math.min(...ends), Math.max(...ends) + 1), box.checked);
    if (changed.push(box) === 1) queueMicrotask(noteChanges);
  }
  function noteClick(event) {
    isRange = event.shiftKey;
    const box = closest(event.target, "label")?.control;
    if (!isRange || box === event.target || !matches(box, "[type=checkbox]")) return;
    event.preventDefault();
    getSelection()?.removeAllRanges();
    box?.dispatchEvent(new MouseEvent("click", event));
  }
  on(table, "click", lifetime, noteClick, CAPTURE);
  on(table, "change", lifetime, ({ target }) => follow(target), CAPTURE);
  on(table, "keydown", lifetime, (event) => {
    const box = event.key === "Enter" ? event.target : void 0;
    if (box && (box === header || getColumn().includes(box))) event.preventDefault();
  });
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
  clicks: `${HEADER},${DISMISS}`,
  connect: { [`${HEADER},${BAR}`]: (element) => updateAll(rootOf(element)) },
  listen(delegate, root) {
    onTrigger(delegate, DISMISS, (trigger) => {
      const bar = targetOf("selectAll", trigger, BAR);
      if (bar) selections.getInstance(owners.get(bar))?.clear();
    });
    delegate("reset", "form", () => setTimeout(() => updateAll(root)));
    afterPageShows(() => updateAll(root));
  }
};
export {
  SelectAll
};
//# sourceMappingURL=select-all.js.map
