import { INVALID, REFUSED } from "../../behaviors/fields/errors.js";
import { whenReported } from "../../behaviors/fields/reports.js";
import {
  addAttributes,
  attributeOf,
  closest,
  matches,
  onlyIf,
  query,
  queryAll,
  rootOf,
  setAttributes
} from "../../core/dom.js";
import { on } from "../../core/events.js";
import { pointAt } from "../../core/ids.js";
import { defineInstances } from "../../core/instances.js";
import { onMorph } from "../../core/morph.js";
import { hear } from "../../hosts/index.js";
import { nameParts, wireField } from "./aria.js";
import { readForm } from "./fields.js";
import { goTo, mayTakeFocus } from "./focus.js";
import { markOwnNames, namesIn } from "./names.js";
import { schema } from "./options.js";
import { markTabs, openDetails, selectTabs, unfold } from "./reveal.js";
import { fillSummary, servedItems, shareItems, summaryOf, targetOfLink } from "./summary.js";
const FORMS = ".Form,form";
let activity = "nothing";
function wire(form, options, written) {
  markOwnNames(form, options);
  const names = namesIn(rootOf(form));
  const reading = readForm(form, names);
  const errors = new Set(reading.errors);
  const summary = summaryOf(form, names);
  const items = summary && !matches(summary, "[hidden]") ? servedItems(summary) : [];
  const before = new Map(written);
  const explained = new Set(reading.fields.filter(({ notes }) => notes.some((note) => errors.has(note))));
  const linked = new Set(items.flatMap((item) => queryAll(item, "a").map(targetOfLink)));
  const isMarked = (control) => closest(control, names.invalid) !== null || linked.has(control) || matches(control, INVALID) && before.get(control)?.isInvalid !== true;
  const invalid = new Set(reading.fields.filter((field) => explained.has(field) || field.controls.some(isMarked)));
  const unexplained = [...invalid].filter((field) => !explained.has(field));
  shareItems(items, unexplained);
  written.clear();
  for (const field of reading.fields) wireField(field, invalid.has(field), written, before);
  reading.fields.forEach(nameParts);
  if (summary && servedItems(summary).length === 0) fillSummary(summary, reading, options);
  const shown = summary && !matches(summary, "[hidden]") ? [summary] : [];
  for (const box of shown) {
    addAttributes(box, { role: "group", tabindex: -1 });
    pointAt(box, "aria-labelledby", query(box, ".ErrorSummary__title,h2"));
  }
  return { summary: shown, controls: [...invalid].map(({ controls }) => controls[0]), messages: [...errors] };
}
const forms = defineInstances("form", FORMS, schema, (form, options, lifetime) => {
  const written = /* @__PURE__ */ new Map();
  let isAnswerDue = attributeOf(form, REFUSED) === null;
  let seen = /* @__PURE__ */ new Set();
  function update() {
    const { summary, controls, messages } = wire(form, options(), written);
    const errors = [...summary, ...controls, ...messages];
    const [first] = errors;
    setAttributes(form, { [REFUSED]: onlyIf(first !== void 0) });
    const isNews = errors.some((error) => !seen.has(error));
    if (errors.length + seen.size > 0) requestAnimationFrame(() => markTabs(form, errors, options().tabMessage));
    seen = new Set(errors);
    if (!first || !isNews) return;
    requestAnimationFrame(() => unfold(controls, messages));
    if (isAnswerDue) requestAnimationFrame(() => focusUnlessBusy(first, controls[0]));
    isAnswerDue = false;
  }
  function focusUnlessBusy(error, control = error) {
    if (!mayTakeFocus(form, activity)) return;
    selectTabs(control);
    goTo(error);
  }
  onMorph(form, lifetime, () => {
    written.clear();
    seen.clear();
    update();
  });
  on(form, "input", lifetime, () => isAnswerDue = false);
  return { update, expectAnswer: () => isAnswerDue = true };
});
function connectForm(form) {
  forms.getOrCreateInstance(form)?.update();
}
function connectSummary(summary) {
  const next = summary.nextElementSibling;
  const form = closest(summary, FORMS) ?? (matches(next, FORMS) ? next : null);
  connectForm(form);
}
const Form = {
  name: "form",
  options: schema,
  markup: ".Form,.ErrorSummary",
  attributeFilter: ["aria-invalid", "hidden"],
  connect: {
    ".Form": connectForm,
    ".ErrorSummary:not(.Form *)": connectSummary
  },
  listen(delegate, root) {
    delegate("input", "*", () => activity = "editing");
    hear(root, "sending", ({ form, isSave, submitter }) => {
      if (!isSave && !submitter) return;
      activity = "sending";
      forms.getInstance(form)?.expectAnswer();
    });
    delegate("click", ".ErrorSummary a", (link, event) => {
      const target = targetOfLink(link);
      if (!target) return;
      event.preventDefault();
      goTo(target);
    });
    delegate("invalid", "details:not([open]) *", whenReported(openDetails));
    on(window, "load", void 0, () => queryAll(root, ".Form").forEach(connectForm));
  }
};
export {
  Form
};
//# sourceMappingURL=form.js.map
