import { DISABLED, valueOf } from "../../behaviors/actions/triggers.js";
import { isTaken } from "../../behaviors/focus/keys.js";
import { attributeOf, closest, IGNORED, matches, native } from "../../core/dom.js";
import { on, swallow, unlessPrevented } from "../../core/events.js";
import { BEFORE_TRIGGERS } from "../../core/plugin.js";
import { byId } from "../../core/target.js";
import { Modal } from "./modal.js";
import { isOwn, partsOf, TRIGGERS } from "./parts.js";
const BUSY = ".Modal[aria-busy=true i]";
const COMMANDS = "[commandfor]:is([command=close i],[command=request-close i],[command=show-modal i])";
function holdWhileBusy(delegate) {
  const refuse = (dialog, event) => {
    if (isOwn(dialog, event.target)) swallow(event);
  };
  delegate("submit", BUSY, refuse, BEFORE_TRIGGERS);
  delegate(
    "click",
    `${BUSY} [data-x-primary]`,
    (button, event) => refuse(closest(button, BUSY) ?? button, event),
    BEFORE_TRIGGERS
  );
  delegate("hide.modal", BUSY, (dialog, event) => {
    if (event.detail.reason !== "api") refuse(dialog, event);
  });
}
function clickPrimaryOnEnter(event) {
  if (event.key !== "Enter" || isTaken(event) || !matches(event.target, `input:read-write:not(${IGNORED})`)) return;
  const dialog = closest(event.target, "dialog");
  const primary = dialog && partsOf(dialog, "[data-x-primary]")[0];
  if (!primary || event.target.form) return;
  event.preventDefault();
  if (!event.repeat && !matches(primary, DISABLED)) native(primary).click();
}
function obey(button, dialog) {
  const modal = Modal.getOrCreateInstance(dialog);
  if (matches(button, "[command=show-modal i]")) return modal?.show(button);
  const mayClose = matches(button, "[command=close i]") || dialog.dispatchEvent(new CustomEvent("cancel", { cancelable: true }));
  if (mayClose) modal?.hide("dismiss", valueOf(button));
}
function answerCommands(delegate) {
  delegate("command", "dialog.Modal", (dialog, event) => {
    const button = event.source;
    if (event.target !== dialog || !button || !matches(button, `${COMMANDS}:not(${IGNORED})`)) return;
    unlessPrevented(event, () => {
      event.preventDefault();
      obey(button, dialog);
    });
  });
  if ("command" in HTMLButtonElement.prototype) return;
  delegate("click", `button${COMMANDS}`, (source, event) => {
    const dialog = byId(source, attributeOf(source, "commandfor") ?? "");
    if (!dialog || !matches(dialog, "dialog.Modal")) return;
    unlessPrevented(event, () => {
      event.preventDefault();
      const command = attributeOf(source, "command")?.toLowerCase();
      dialog.dispatchEvent(Object.assign(new Event("command", { cancelable: true }), { command, source }));
    });
  });
}
const ModalForm = {
  name: "modalForm",
  markup: ".Modal[aria-busy],[data-x-primary],[commandfor]",
  clicks: TRIGGERS,
  listen(delegate, root) {
    holdWhileBusy(delegate);
    answerCommands(delegate);
    on(root, "keydown", void 0, clickPrimaryOnEnter);
  }
};
export {
  ModalForm
};
//# sourceMappingURL=form.js.map
