import { onTrigger } from "../../behaviors/actions/triggers.js";
import { focusFirst, rememberPlace } from "../../behaviors/focus/focus.js";
import { announce } from "../../behaviors/page/status.js";
import { closest, matches, onlyIf, parentOf, queryAll, rootOf, setAttributes } from "../../core/dom.js";
import { unlessPrevented } from "../../core/events.js";
import { readOptions } from "../../core/options.js";
import { oncePerRound } from "../../core/round.js";
import { targetOf } from "../../core/target.js";
import { afterFieldsAreRestored } from "../../hosts/browser.js";
import { hear } from "../../hosts/index.js";
import { isSaved } from "../../hosts/requests.js";
import { lists, schema } from "./instance.js";
import { isMarked, PAUSED, ROW } from "./rows.js";
const ADD = "[data-x-toggle=repeater]";
const REMOVE = "[data-x-dismiss=repeater]";
function listOf(button) {
  return lists.getOrCreateInstance(targetOf("repeater", button));
}
function updateButton(button) {
  const list = targetOf("repeater", button);
  if (!list || readOptions("repeater", schema, list).max === Infinity) return;
  setAttributes(button, { "aria-disabled": onlyIf(lists.getOrCreateInstance(list)?.isFull()) });
}
const updateButtons = oncePerRound((root) => queryAll(root, ADD).forEach(updateButton));
function listAround(row) {
  return row && (closest(parentOf(row), ":has(>template)") ?? parentOf(row));
}
function connectRow(row) {
  const shouldDelete = isMarked(row);
  if (!(shouldDelete || matches(row, `[${PAUSED}]`)) || queryAll(row, REMOVE).length === 0) return;
  lists.getOrCreateInstance(listAround(row))?.showMark(row, shouldDelete);
}
function followRestoredFields(root) {
  queryAll(root, ROW).forEach(connectRow);
  for (const list of queryAll(root, "[data-x-count]:has(>template)")) lists.getOrCreateInstance(list)?.coverRows();
  updateButtons(root);
}
function refuse(button, list) {
  setAttributes(button, { "aria-disabled": true });
  announce(list, readOptions("repeater", schema, list).keptMessage);
}
function removeRow(button) {
  const row = targetOf("repeater", button, ROW);
  const list = listAround(row);
  if (!row || !list) return;
  const instance = lists.getOrCreateInstance(list);
  if (instance?.canRemove(row) !== true) return refuse(button, list);
  const root = rootOf(row);
  const focusNeighbour = rememberPlace(row);
  instance.remove(row);
  updateButtons(root);
  const adders = queryAll(root, ADD).filter((adder) => targetOf("repeater", adder) === list);
  if (!focusFirst(adders)) focusNeighbour();
  announce(list, readOptions("repeater", schema, list).removedMessage);
}
function listsIn(form) {
  return queryAll(form, `:has(>template,>${ROW})`).map(lists.getInstance);
}
function forgetIfSaved(answer) {
  if (isSaved(answer)) for (const list of listsIn(answer.sending.form)) list?.forget();
}
const Repeater = {
  name: "repeater",
  options: schema,
  markup: `${ADD},${REMOVE}`,
  clicks: `${ADD},${REMOVE}`,
  attributeFilter: ["data-x-max", "aria-disabled"],
  connect: {
    [ROW]: connectRow,
    [`${ADD},[data-x-max]:not(select)`]: (element) => updateButtons(rootOf(element))
  },
  listen(delegate, root) {
    onTrigger(delegate, ADD, (button) => listOf(button)?.add());
    onTrigger(delegate, REMOVE, removeRow);
    hear(root, "answered", forgetIfSaved);
    afterFieldsAreRestored(() => followRestoredFields(root));
    delegate(
      "reset",
      "form",
      (form, event) => unlessPrevented(event, () => {
        for (const list of listsIn(form)) list?.reset();
        updateButtons(rootOf(form));
      })
    );
  }
};
export {
  Repeater
};
//# sourceMappingURL=index.js.map
