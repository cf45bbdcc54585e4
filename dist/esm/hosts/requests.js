import { closest, matches, native } from "../core/dom.js";
import { settingOf, SUBMITTERS } from "../core/forms.js";
import { shared } from "../core/shared.js";
import { tell } from "./words.js";
const submits = shared("submits", /* @__PURE__ */ new WeakMap());
const departure = shared("departure", {});
function onHostEvent(name, handler) {
  addEventListener(name, (event) => handler(event, event.composedPath()[0]), true);
}
function refuseUnlessAllowed(event, leaving) {
  if (!event.defaultPrevented && !tell("leaving", leaving)) event.preventDefault();
}
function formAround(element) {
  return closest(element, "form") ?? element?.form ?? null;
}
function opensElsewhere(form, submitter) {
  return !/^(_self|_top|_parent|)$/i.test(settingOf("target", form, submitter));
}
function isRedirected(form, submitter) {
  const hasOwnAddress = matches(submitter, "[formaction]") && submitter.formAction !== native(form).action;
  return hasOwnAddress || matches(submitter, "[formtarget]");
}
function submissionOf(form, method) {
  const submitter = submits.get(form)?.submitter ?? null;
  submits.delete(form);
  return { form, submitter, isSave: !isRedirected(form, submitter), isSafe: /^(get|)$/i.test(method) };
}
function outcomeOf(status) {
  if ([0, 502, 504].includes(status)) return "unknown";
  if (status < 400) return "accepted";
  return [400, 409, 422].includes(status) ? "refused" : "failed";
}
function isErrorPage(status) {
  return !["accepted", "refused"].includes(outcomeOf(status));
}
function isSaved({ sending, outcome, leadsOn }) {
  return outcome === "accepted" && (sending.isSave || leadsOn && matches(sending.submitter, SUBMITTERS));
}
function startRequest(sending) {
  let given;
  let isFinished = false;
  function answer(outcome, leadsOn = false) {
    if (given) return;
    given = { sending, outcome, leadsOn };
    tell("answered", given);
  }
  function finish() {
    answer("unknown");
    if (given && !isFinished) tell("finished", given);
    isFinished = true;
  }
  function formInAnswer() {
    return given && !isSaved(given) && ["accepted", "refused"].includes(given.outcome) ? sending.form : null;
  }
  tell("sending", sending);
  return { form: sending.form, answer, finish, formInAnswer };
}
export {
  departure,
  formAround,
  isErrorPage,
  isSaved,
  onHostEvent,
  opensElsewhere,
  outcomeOf,
  refuseUnlessAllowed,
  startRequest,
  submissionOf,
  submits
};
//# sourceMappingURL=requests.js.map
