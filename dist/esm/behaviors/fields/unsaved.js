import { attributeOf, closest, contains, matches, queryAll, rootOf } from "../../core/dom.js";
import { CAPTURE, on, onAbort, unlessPrevented } from "../../core/events.js";
import { defineInstances } from "../../core/instances.js";
import { onMorph } from "../../core/morph.js";
import { mayRestoreFields, onAct } from "../../hosts/browser.js";
import { isFilledByHost } from "../../hosts/directives.js";
import { hear } from "../../hosts/index.js";
import { isSaved } from "../../hosts/requests.js";
import { drafts, takeDraftFor } from "./drafts.js";
import { wasEditedEarly } from "./early-edits.js";
import { INVALID, MESSAGE, REFUSED, SUMMARY } from "./errors.js";
import { changesSince, readValues, RESETTABLE } from "./values.js";
const ERRORS = `${SUMMARY},${INVALID},${MESSAGE},[${REFUSED}]>*`;
function onActAnywhere(signal, callback) {
  onAct(signal, callback);
  on(window, "blur", signal, () => callback());
  on(window, "pointerover", signal, ({ target }) => matches(target, "iframe") && callback(), CAPTURE);
  if (matches(document.activeElement, "iframe")) callback();
}
function wasEdited(field) {
  const isPersons = matches(field, ":is(:user-valid,:user-invalid)") || matches(field, ":focus") && !isFilledByHost(field);
  return isPersons || wasEditedEarly(field);
}
function isRestorable(field) {
  return matches(field, RESETTABLE) && !isFilledByHost(field);
}
function createWork(scope, _options, lifetime) {
  let saved;
  let waiting = new AbortController();
  let isDraftPrinted = false;
  let isTypedIn = false;
  let outdated = /* @__PURE__ */ new Set();
  const sent = /* @__PURE__ */ new WeakMap();
  function errors() {
    return queryAll(scope, ERRORS).filter((error) => closest(error, "form,dialog") === scope);
  }
  function setSaved(values) {
    waiting.abort();
    waiting = new AbortController();
    saved = values;
    if (values) return;
    isTypedIn = false;
    onActAnywhere(waiting.signal, (event) => {
      const edited = event?.type === "input" || event?.type === "change" ? event.composedPath()[0] : void 0;
      const isEdited = (field) => field === edited || isInGroupOf(field, edited);
      setSaved(readValues(scope, isEdited));
    });
  }
  function restart() {
    if (!isDraftPrinted) setSaved(void 0);
  }
  function catchUp() {
    const isRestored = mayRestoreFields();
    const printed = readValues(scope, (field) => wasEdited(field) || isRestored && isRestorable(field));
    if (!isRestored && changesSince(printed, scope).length === 0) return;
    setSaved(printed);
    isTypedIn = true;
  }
  function noteReprint() {
    if (!isTypedIn) restart();
  }
  function changes() {
    return saved ? changesSince(saved, scope) : [];
  }
  function noteSending2(sending) {
    sent.set(sending, { values: readValues(scope), errors: errors() });
    if (saved && changes().length > 0) drafts.set(scope, saved);
    else drafts.delete(scope);
  }
  function noteAnswer2(answer) {
    const atSending = sent.get(answer.sending);
    if (!atSending || !isSaved(answer)) return;
    drafts.delete(scope);
    isDraftPrinted = false;
    outdated = new Set(atSending.errors);
    const isEditedSince = isTypedIn && changesSince(atSending.values, scope).length > 0;
    setSaved(isEditedSince ? atSending.values : void 0);
  }
  const inherited = takeDraftFor(scope);
  isDraftPrinted = inherited !== void 0;
  setSaved(inherited);
  onMorph(scope, lifetime, () => {
    outdated.clear();
    if (drafts.has(scope)) isDraftPrinted = true;
    noteReprint();
  });
  const onInput = ({ target }) => {
    isTypedIn ||= target.form === scope || contains(scope, target);
  };
  on(rootOf(scope), "input", lifetime, onInput, CAPTURE);
  on(scope, "reset", lifetime, (event) => unlessPrevented(event, restart), CAPTURE);
  onAbort(lifetime, () => {
    waiting.abort();
    setTimeout(() => drafts.delete(scope));
  });
  return {
    changes,
    isUnsaved: () => errors().some((error) => !outdated.has(error)) || changes().length > 0,
    restart,
    catchUp,
    noteSending: noteSending2,
    noteAnswer: noteAnswer2,
    noteReprint
  };
}
function isInGroupOf(field, other) {
  return matches(other, "[type=radio i]") && attributeOf(field, "name") === attributeOf(other, "name");
}
const works = defineInstances("unsaved", "form,dialog", {}, createWork);
function workIn(scope) {
  return works.getOrCreateInstance(scope);
}
function noteSending(sending) {
  works.getInstance(sending.form)?.noteSending(sending);
}
function noteAnswer(answer) {
  works.getInstance(answer.sending.form)?.noteAnswer(answer);
}
function noteFinished(answer) {
  if (isSaved(answer)) works.getInstance(answer.sending.form)?.noteReprint();
}
function followSaves(root) {
  hear(root, "sending", noteSending);
  hear(root, "answered", noteAnswer);
  hear(root, "finished", noteFinished);
}
function isTakenAlong(form, { takes, omits }) {
  if (takes !== form) return false;
  const values = readValues(form);
  const isLeftBehind = (name) => omits?.(name) === true && (values.get(name) ?? []).length > 0;
  return !workIn(form).changes().some((name) => !name.startsWith("#") && isLeftBehind(name));
}
export {
  followSaves,
  isTakenAlong,
  workIn
};
//# sourceMappingURL=unsaved.js.map
