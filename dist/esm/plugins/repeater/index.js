import { focusFirst, rememberPlace } from "../../behaviors/focus.js";
import { onSend } from "../../behaviors/sending.js";
import { announce } from "../../behaviors/status.js";
import { onTrigger } from "../../behaviors/triggers.js";
import { closest, onlyIf, parentOf, queryAll, rootOf, setAttributes } from "../../core/dom.js";
import { unlessPrevented } from "../../core/events.js";
import { readOptions } from "../../core/options.js";
import { oncePerRound } from "../../core/round.js";
import { targetOf } from "../../core/target.js";
import { lists, schema } from "./instance.js";
import { isMarked, ROW, setMarked } from "./rows.js";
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
function connectRow(row) {
  if (isMarked(row) && queryAll(row, REMOVE).length > 0) setMarked(row, true);
}
function removeRow(button) {
  const row = targetOf("repeater", button, ROW);
  const list = row && (closest(parentOf(row), ":has(>template)") ?? parentOf(row));
  if (!row || !list) return;
  const root = rootOf(row);
  const focusNeighbour = rememberPlace(row);
  lists.getOrCreateInstance(list)?.remove(row);
  updateButtons(root);
  const adders = queryAll(root, ADD).filter((adder) => targetOf("repeater", adder) === list);
  if (!focusFirst(adders)) focusNeighbour();
  announce(list, readOptions("repeater", schema, list).removedMessage);
}
function listsIn(form) {
  return queryAll(form, `:has(>template,>${ROW})`).map(lists.getInstance);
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
  listen(delegate) {
    onTrigger(delegate, ADD, (button) => listOf(button)?.add());
    onTrigger(delegate, REMOVE, removeRow);
    onSend(delegate, ({ form }) => listsIn(form).forEach((list) => list?.forget()));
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
