import { onSend } from "../../behaviors/sending.js";
import { matches, queryAll } from "../../core/dom.js";
import { emitChange, unlessPrevented } from "../../core/events.js";
import { filesOf } from "./files.js";
import { drops, DROPS, inputOf, schema } from "./instance.js";
function follow(drop) {
  drops.getOrCreateInstance(drop)?.follow();
}
function takeChosen(drop, { target, isTrusted }) {
  const instance = drops.getOrCreateInstance(drop);
  const input = inputOf(drop);
  if (!instance || input !== target || instance.isInStep(input)) return;
  if (!isTrusted && filesOf(input).length === 0) instance.follow();
  else instance.take(input, filesOf(input));
}
function canTake(drop, { dataTransfer }) {
  return dataTransfer?.types.includes("Files") === true && matches(inputOf(drop), ":enabled");
}
function allowDrop(drop, event) {
  if (!canTake(drop, event)) return;
  event.preventDefault();
  drop.classList.add("is-dragging");
}
function takeDropped(drop, event) {
  drop.classList.remove("is-dragging");
  const input = inputOf(drop);
  if (!input || !canTake(drop, event)) return;
  event.preventDefault();
  follow(drop);
  drops.getInstance(drop)?.take(input, Array.from(event.dataTransfer?.files ?? []));
  emitChange(input);
}
function clear(drop) {
  const input = inputOf(drop);
  if (input) drops.getInstance(drop)?.clear(input);
}
const FileDrop = {
  name: "fileDrop",
  options: schema,
  markup: DROPS,
  connect: { [DROPS]: follow },
  listen(delegate) {
    delegate("click", DROPS, follow);
    delegate("input", DROPS, takeChosen);
    delegate("change", DROPS, takeChosen);
    delegate("dragover", DROPS, allowDrop);
    delegate("dragleave", DROPS, (drop) => drop.classList.remove("is-dragging"));
    delegate("drop", DROPS, takeDropped);
    delegate("reset", "form", (form, event) => unlessPrevented(event, () => queryAll(form, DROPS).forEach(clear)));
    onSend(delegate, ({ form }) => queryAll(form, DROPS).forEach((drop) => drops.getInstance(drop)?.noteSent()));
  }
};
export {
  FileDrop
};
//# sourceMappingURL=index.js.map
