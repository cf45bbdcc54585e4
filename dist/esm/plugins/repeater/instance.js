import { emitChange } from "../../behaviors/fields/change.js";
import { FIELDS, focusFirst, isFocusLost, tabStops } from "../../behaviors/focus/focus.js";
import { closest, contains, isConnected, matches, native, parentOf, query, queryAll, rootOf } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { ensureId, idOf } from "../../core/ids.js";
import { defineInstances } from "../../core/instances.js";
import { onMorph } from "../../core/morph.js";
import { number, text, words } from "../../core/options.js";
import { byReference } from "../../core/target.js";
import { warn } from "../../core/warn.js";
import { introduce } from "../../hosts/directives.js";
import { fillIn, indexesIn, patternsIn, renumber } from "./numbering.js";
import { initialCountOf, isRemovalRefused, isStoredForGood } from "./refusals.js";
import { identityOf, likenessOf, markerOf, PAUSED, ROW, rowsIn, setMarked } from "./rows.js";
const schema = {
  placeholder: text("__prefix__"),
  count: text(),
  max: number(Infinity),
  removedMessage: words("Row removed"),
  keptMessage: words("This row cannot be removed")
};
const lists = defineInstances("repeater", "*", schema, (list, options, lifetime) => {
  const added = /* @__PURE__ */ new Map();
  const marked = /* @__PURE__ */ new Set();
  const removed = [];
  let focused;
  const template = () => query(list, ":scope>template");
  const patterns = () => {
    const source = template();
    return source ? patternsIn(source, options().placeholder) : [];
  };
  function isFull() {
    const rows = [.../* @__PURE__ */ new Set([...rowsIn(list), ...added.keys()])];
    return rows.filter((row) => isConnected(row) && !matches(row, "[hidden]")).length >= options().max;
  }
  function counter() {
    const { count } = options();
    if (count === "") return void 0;
    const named = query(closest(list, "form") ?? rootOf(list), `[name="${CSS.escape(count)}"]`);
    const input = named ?? byReference(list, count);
    if (input instanceof HTMLInputElement) return input;
    warn("repeater", list, `data-x-count="${count}" matches no input`);
    return void 0;
  }
  function setTotal(total) {
    const input = counter();
    if (input) input.value = String(total);
  }
  function nextIndex() {
    const total = Number(counter()?.value);
    return Math.max(Number.isInteger(total) ? total : 0, ...indexesIn(list, patterns()).map((taken) => taken + 1));
  }
  function recount() {
    if (!counter()) return;
    const rows = rowsIn(list);
    const known = patterns();
    rows.forEach((row, index) => renumber(row, known, index));
    setTotal(rows.length);
  }
  function add() {
    const source = template();
    if (!source) return warn("repeater", list, "data-x-target has no <template> child");
    if (isFull()) return;
    const copy = document.importNode(source.content, true);
    const row = query(copy, ROW) ?? query(copy, "*");
    if (!row) return warn("repeater", list, "the <template> is empty");
    const index = nextIndex();
    fillIn(copy, options().placeholder, index);
    native(list).append(copy);
    added.set(row, ensureId(row));
    setTotal(index + 1);
    introduce(row);
    focusFirst([...queryAll(row, FIELDS), ...tabStops(row)]);
    emitChange(list);
  }
  function indexOf(row) {
    return indexesIn(row, patterns())[0] ?? rowsIn(list).indexOf(row);
  }
  function canRemove(row) {
    const isStored = isStoredForGood(row, indexOf(row), counter());
    if (isStored) warn("repeater", list, "a saved row has no DELETE field, so it cannot be removed; set can_delete");
    return !isStored;
  }
  function printedLike(likeness) {
    return rowsIn(list).filter((row) => !added.has(row) && likenessOf(row) === likeness);
  }
  function changeInitialCount(step) {
    const initial = initialCountOf(counter());
    if (initial) initial.value = String(Number(initial.value) + step);
  }
  function takeOut(row) {
    const wasInitial = indexOf(row) < Number(initialCountOf(counter())?.value);
    if (wasInitial) changeInitialCount(-1);
    native(row).remove();
    recount();
    return wasInitial;
  }
  function remove(row) {
    if (markerOf(row)) {
      marked.add(identityOf(row));
      setMarked(row, true);
    } else {
      const likeness = likenessOf(row);
      const place = { row, parent: parentOf(row) ?? list, before: row.nextElementSibling, likeness };
      const wasInitial = takeOut(row);
      if (!added.delete(row)) removed.unshift({ ...place, twins: printedLike(likeness).length, wasInitial });
    }
    emitChange(list);
  }
  function showMark(row, shouldDelete) {
    const isSettled = marked.has(identityOf(row)) && matches(row, `[${PAUSED}]`);
    const staysMarked = shouldDelete && (isSettled || !isRemovalRefused(row));
    if (!staysMarked) marked.delete(identityOf(row));
    setMarked(row, staysMarked);
  }
  function restore() {
    for (const { likeness, twins } of removed) printedLike(likeness).slice(twins).forEach(takeOut);
    const known = patterns();
    const served = new Set(indexesIn(list, known));
    for (const [row, id] of added) {
      if (isConnected(row) && idOf(row) === id) continue;
      const [index] = indexesIn(row, known);
      if (isConnected(row) || index === void 0 || served.has(index)) added.delete(row);
      else native(list).append(row);
    }
    for (const row of rowsIn(list)) if (marked.has(identityOf(row))) showMark(row, true);
    if (added.size > 0) setTotal(nextIndex());
    if (isFocusLost() && contains(list, focused)) focusFirst([focused], { preventScroll: true });
  }
  function forget() {
    added.clear();
    marked.clear();
    removed.length = 0;
  }
  function reset() {
    const hasMoved = added.size + removed.length > 0;
    for (const row of added.keys()) native(row).remove();
    for (const { row, parent, before, wasInitial } of removed) {
      native(parent).insertBefore(row, contains(parent, before) ? before : null);
      if (wasInitial) changeInitialCount(1);
    }
    for (const row of rowsIn(list)) if (marked.has(identityOf(row))) setMarked(row, false);
    if (hasMoved) recount();
    forget();
  }
  onMorph(list, lifetime, restore);
  on(list, "focusin", lifetime, ({ target }) => focused = target);
  on(list, "focusout", lifetime, () => setTimeout(() => focused = query(list, ":focus") ?? void 0));
  return { add, remove, canRemove, isFull, showMark, forget, reset, coverRows: () => setTotal(nextIndex()) };
});
export {
  lists,
  schema
};
//# sourceMappingURL=instance.js.map
