import { askBeforeUnload, CAPTURE, on, outermostOf, unlessPrevented } from "../core/events.js";
import { settingOf } from "../core/forms.js";
import { departure, opensElsewhere, startRequest, submissionOf, submits } from "./requests.js";
import { tell } from "./words.js";
function leavesPage(form, submitter) {
  return !opensElsewhere(form, submitter) && !/^dialog$/i.test(settingOf("method", form, submitter));
}
function mayLeaveBy(form, submitter) {
  return !leavesPage(form, submitter) || tell("leaving", { regions: [document], takes: form });
}
function noteSent(form) {
  const submitter = submits.get(form)?.submitter ?? null;
  const method = settingOf("method", form, submitter);
  const sending = submissionOf(form, method);
  if (/^dialog$/i.test(method)) return;
  const leadsOn = leavesPage(form, submitter);
  if (leadsOn) departure.form = form;
  startRequest(sending).answer("unknown", leadsOn);
}
function followSubmits(root) {
  const scope = outermostOf(root);
  const onSubmit = (event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement)) return;
    submits.set(form, event);
    unlessPrevented(event, () => {
      if (event.isTrusted && !mayLeaveBy(form, event.submitter)) event.preventDefault();
    });
  };
  const onFormData = ({ target }) => {
    const event = submits.get(target);
    const isCarriedOut = event?.isTrusted === true && event.currentTarget === null && !event.defaultPrevented;
    if (isCarriedOut) noteSent(target);
  };
  const onInput = ({ target }) => {
    submits.delete(target.form);
  };
  on(scope, "submit", void 0, onSubmit, CAPTURE);
  on(scope, "formdata", void 0, onFormData, CAPTURE);
  on(scope, "input", void 0, onInput, CAPTURE);
}
function followScriptedSubmits() {
  const { submit } = HTMLFormElement.prototype;
  Reflect.set(HTMLFormElement.prototype, "submit", function() {
    if (!tell("submitting", this) || !mayLeaveBy(this, null)) return;
    if (submits.get(this)?.submitter?.hasAttribute("formtarget") === true) submits.delete(this);
    noteSent(this);
    submit.call(this);
  });
}
function followTraversals(routerKeys) {
  window.navigation?.addEventListener("navigate", (heard) => {
    const event = heard;
    if (event.navigationType !== "traverse" || !event.destination.sameDocument || !event.cancelable) return;
    const isOtherPage = event.destination.url.split("#")[0] !== location.href.split("#")[0];
    const isRouted = routerKeys.some((key) => Object.hasOwn(history.state ?? {}, key));
    if (!isOtherPage || !isRouted || tell("leaving", { regions: [document] })) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}
function onAct(signal, callback) {
  on(window, ["pointerdown", "keydown", "click", "beforeinput", "input", "change", "drop"], signal, callback, CAPTURE);
}
function guardUnload(signal, wouldLose) {
  on(window, "beforeunload", signal, (event) => {
    const sent = departure.form;
    setTimeout(() => delete departure.form);
    if (wouldLose(sent)) askBeforeUnload(event);
  });
}
function followBrowser(routerKeys) {
  followScriptedSubmits();
  followTraversals(routerKeys);
  on(window, "input", void 0, () => delete departure.form, CAPTURE);
  on(window, "pagehide", void 0, () => tell("caching", void 0));
}
function afterPageShows(callback) {
  on(window, "pageshow", void 0, () => setTimeout(callback));
}
function mayRestoreFields() {
  const [arrival] = performance.getEntriesByType("navigation");
  return arrival?.type === "back_forward" || arrival?.type === "reload";
}
function afterFieldsAreRestored(callback) {
  if (!mayRestoreFields()) return;
  if (document.readyState === "complete") setTimeout(callback);
  else afterPageShows(callback);
}
export {
  afterFieldsAreRestored,
  afterPageShows,
  followBrowser,
  followSubmits,
  guardUnload,
  mayRestoreFields,
  onAct
};
//# sourceMappingURL=browser.js.map
