import { rowOf } from "../../behaviors/actions/identity.js";
import { withholdPresses } from "../../behaviors/actions/presses.js";
import { DISABLED } from "../../behaviors/actions/triggers.js";
import { focusFirst } from "../../behaviors/focus/focus.js";
import { attributeOf, IGNORED, matches, native } from "../../core/dom.js";
import { swallow } from "../../core/events.js";
import { SUBMITTERS } from "../../core/forms.js";
import { flag, readOptions, text } from "../../core/options.js";
import { BEFORE_ALL } from "../../core/plugin.js";
import { sendsItself } from "../../hosts/directives.js";
import { formOf, rememberAction } from "./action.js";
import { ask, labelSchema } from "./dialog.js";
const CONTROLS = "[data-x-confirm]:not(form)";
const schema = { confirm: text(), confirmTitle: text(), ...labelSchema, confirmDanger: flag(false) };
let confirmed = [];
let lastClick;
function hasQuestion(element) {
  return element !== null && !matches(element, IGNORED) && (attributeOf(element, "data-x-confirm")?.trim() ?? "") !== "";
}
function reportsInvalid(control) {
  const form = formOf(control);
  const skipsValidation = matches(form, "[novalidate]") || matches(control, "[formnovalidate]") || sendsItself(control);
  if (!form || !matches(control, SUBMITTERS) || skipsValidation) {
    return false;
  }
  return !native(form).reportValidity();
}
function carryOut({ subject, submitter }, click) {
  focusFirst([submitter ?? subject]);
  confirmed = [subject, formOf(subject)];
  try {
    if (click) native(subject).dispatchEvent(new MouseEvent("click", click));
    else native(subject).requestSubmit(submitter);
  } finally {
    confirmed = [];
  }
}
async function askThenAct(asker, action, click) {
  if (matches(asker, DISABLED) || matches(action.submitter, DISABLED)) return;
  if (click && reportsInvalid(asker)) return;
  const find = rememberAction(action);
  const options = readOptions("confirm", schema, asker);
  const question = { ...options, title: options.confirmTitle, message: options.confirm, danger: options.confirmDanger };
  const isConfirmed = await ask(question, action.submitter ?? asker, {
    press: click ?? lastClick,
    about: rowOf(action.subject) ?? formOf(action.subject) ?? action.subject,
    stillApplies: () => find() !== void 0
  });
  const current = isConfirmed ? find() : void 0;
  if (current) carryOut(current, click);
}
function holdClick(control, event) {
  if (!hasQuestion(control) || confirmed.includes(control)) return;
  swallow(event);
  void askThenAct(control, { subject: control, submitter: null }, event);
}
function holdSubmit(form, event) {
  const submitter = event.submitter ?? null;
  const asker = [submitter, form].find(hasQuestion);
  if (!asker || confirmed.includes(form)) return;
  swallow(event);
  void askThenAct(asker, { subject: form, submitter });
}
function noteClick(_button, event) {
  lastClick = event;
  setTimeout(() => lastClick = void 0);
}
function refuseMiddleClick(control, event) {
  if (event.button === 1 && hasQuestion(control)) swallow(event);
}
const Confirm = {
  name: "confirm",
  options: schema,
  markup: "[data-x-confirm]",
  clicks: CONTROLS,
  listen(delegate) {
    delegate("click", CONTROLS, holdClick, BEFORE_ALL);
    delegate("auxclick", CONTROLS, refuseMiddleClick, BEFORE_ALL);
    delegate("submit", "form", holdSubmit, BEFORE_ALL);
    delegate("click", "button,input", noteClick);
    withholdPresses(delegate, `${CONTROLS}:not([data-x-confirm=""])`);
  }
};
export {
  Confirm
};
//# sourceMappingURL=confirm.js.map
