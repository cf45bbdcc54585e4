import { attributeOf, matches, onlyIf, queryAll, setAttributes } from "../../core/dom.js";
import { onPageRestored, swallow } from "../../core/events.js";
import { SUBMITTERS } from "../../core/forms.js";
import { flag, number, readOptions, words } from "../../core/options.js";
import { BEFORE_ALL } from "../../core/plugin.js";
import { hear } from "../../hosts/index.js";
import { opensElsewhere } from "../../hosts/requests.js";
const FORMS = "form[data-x-submit-once]";
const LOADING = "data-oriel-loading";
const BRIEF_HOLD = 1e3;
const schema = {
  submitOnce: flag(false),
  /** No browser tells a page that the answer was a download, or that loading was stopped. */
  releaseAfter: number(1e4),
  resendMessage: words("This may already have been sent. Send it again?")
};
const holds = /* @__PURE__ */ new WeakMap();
function holderOf({ form, submitter, isSave }) {
  return isSave || matches(submitter, SUBMITTERS) ? form : submitter;
}
function setLoading(submitter, isLoading) {
  if (!submitter) return;
  submitter.classList.toggle("Button--loading", isLoading);
  setAttributes(submitter, { "aria-disabled": onlyIf(isLoading), [LOADING]: onlyIf(isLoading) });
}
function end(holder, isInDoubt = false) {
  const held = holds.get(holder);
  if (!held) return;
  clearTimeout(held.timer);
  setLoading(held.sending.submitter, false);
  held.isInDoubt = isInDoubt && !held.sending.isSafe;
  if (!held.isInDoubt) holds.delete(holder);
}
function hold(sending) {
  const { form, submitter } = sending;
  const holder = holderOf(sending);
  if (!holder || attributeOf(form, "data-x-submit-once") === null) return;
  const { submitOnce, releaseAfter } = readOptions("submitOnce", schema, form);
  if (!submitOnce) return;
  end(holder);
  const isBrief = opensElsewhere(form, submitter);
  const isTimeSet = readOptions("submitOnce", { releaseAfter: number(-1) }, form).releaseAfter >= 0;
  const giveUp = () => end(holder, !isBrief && !(isTimeSet && held.leadsOn));
  const held = {
    sending,
    isInDoubt: false,
    leadsOn: false,
    timer: window.setTimeout(giveUp, isBrief ? BRIEF_HOLD : releaseAfter)
  };
  holds.set(holder, held);
  setLoading(submitter, true);
}
function holdOf({ sending }) {
  const held = holds.get(holderOf(sending) ?? sending.form);
  return held?.sending === sending ? held : void 0;
}
function noteAnswer(answer) {
  const held = holdOf(answer);
  if (held) held.leadsOn = answer.leadsOn;
}
function finish(answer) {
  const holder = holderOf(answer.sending);
  if (holder && holdOf(answer)) end(holder, answer.outcome === "unknown" && holder === answer.sending.form);
}
function maySend(holder) {
  const held = holder && holds.get(holder);
  if (!held) return true;
  if (!held.isInDoubt || !window.confirm(readOptions("submitOnce", schema, held.sending.form).resendMessage)) {
    return false;
  }
  holds.delete(holder);
  return true;
}
function clearIfStale(submitter) {
  const held = holds.get(submitter) ?? holds.get(submitter.form ?? submitter);
  if (held?.sending.submitter !== submitter || held.isInDoubt) setLoading(submitter, false);
}
function dropSubmit(form, event) {
  if (!maySend(form)) swallow(event);
}
function dropPress(button, event) {
  const { form } = button;
  const isFormsButton = form && (matches(button, SUBMITTERS) || holds.get(form)?.sending.submitter === button);
  if (!maySend(isFormsButton === true ? form : button)) swallow(event);
}
const SubmitOnce = {
  name: "submitOnce",
  options: schema,
  markup: FORMS,
  connect: { [`[${LOADING}]`]: clearIfStale },
  listen(delegate, root) {
    delegate("submit", FORMS, dropSubmit, BEFORE_ALL + 1);
    delegate("click", ":is(button,input):not([data-x-toggle],[data-x-dismiss])", dropPress, BEFORE_ALL + 1);
    hear(root, "submitting", maySend);
    hear(root, "sending", hold);
    hear(root, "answered", noteAnswer);
    hear(root, "finished", finish);
    onPageRestored(void 0, () => queryAll(root, FORMS).forEach((form) => end(form)));
  }
};
export {
  SubmitOnce
};
//# sourceMappingURL=submit-once.js.map
