import { onAnswer, onSend } from "../../behaviors/sending.js";
import { SUBMITTERS } from "../../behaviors/triggers.js";
import { attributeOf, queryAll, setAttributes } from "../../core/dom.js";
import { onPageRestored, swallow } from "../../core/events.js";
import { flag, number, readOptions } from "../../core/options.js";
import { BEFORE_ALL } from "../../core/plugin.js";
const FORMS = "form[data-x-submit-once]";
const LOADING = "data-oriel-loading";
const BRIEF_HOLD = 1e3;
const schema = {
  submitOnce: flag(false),
  /** No browser tells a page that the answer was a download, or that loading was stopped. */
  releaseAfter: number(1e4)
};
const holds = /* @__PURE__ */ new WeakMap();
function setLoading(submitter, isLoading) {
  submitter.classList.toggle("Button--loading", isLoading);
  setAttributes(submitter, { "aria-disabled": isLoading ? true : null, [LOADING]: isLoading ? true : null });
}
function release(form) {
  const { submitter, timer } = holds.get(form) ?? {};
  holds.delete(form);
  clearTimeout(timer);
  if (submitter) setLoading(submitter, false);
}
function hold({ form, submitter, isNative }) {
  if (attributeOf(form, "data-x-submit-once") === null) return;
  const { submitOnce, releaseAfter } = readOptions("submitOnce", schema, form);
  if (!submitOnce) return;
  const setting = (name) => ((submitter && attributeOf(submitter, `form${name}`)) ?? attributeOf(form, name) ?? "").toLowerCase();
  if (isNative && setting("method") === "dialog") return;
  const leavesPage = ["", "_self", "_top", "_parent"].includes(setting("target"));
  const timer = isNative ? window.setTimeout(() => release(form), leavesPage ? releaseAfter : BRIEF_HOLD) : void 0;
  holds.set(form, { submitter, timer });
  if (submitter) setLoading(submitter, true);
}
function clearIfStale(submitter) {
  if (!submitter.form || holds.get(submitter.form)?.submitter !== submitter) setLoading(submitter, false);
}
const SubmitOnce = {
  name: "submitOnce",
  options: schema,
  markup: FORMS,
  connect: { [`[${LOADING}]`]: clearIfStale },
  listen(delegate, root) {
    const dropIfHeld = (form, event) => {
      if (form && holds.has(form)) swallow(event);
    };
    delegate("submit", FORMS, dropIfHeld, BEFORE_ALL + 1);
    delegate(
      "click",
      `:is(${SUBMITTERS},[${LOADING}]):not([data-x-toggle],[data-x-dismiss])`,
      (button, event) => dropIfHeld(button.form, event),
      BEFORE_ALL + 1
    );
    onSend(delegate, hold);
    onAnswer(delegate, release);
    onPageRestored(void 0, () => queryAll(root, FORMS).forEach(release));
  }
};
export {
  SubmitOnce
};
//# sourceMappingURL=submit-once.js.map
