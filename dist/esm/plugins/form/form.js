import { onSend } from "../../behaviors/sending.js";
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
import { words } from "../../core/options.js";
import { nameParts, wireField } from "./aria.js";
import { readForm } from "./fields.js";
import { goTo, mayTakeFocus } from "./focus.js";
import { namesIn } from "./names.js";
import { fillSummary, servedItems, shareItems, summaryOf, targetOfLink } from "./summary.js";
import { delivered, REFUSED } from "./unsaved.js";
const FORMS = ".Form,form";
const INVALID = "[aria-invalid=true i]";
const schema = { summaryItem: words("{label}: {message}") };
let activity = "nothing";
function wire(form, options, written) {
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
  shareItems(
    items,
    [...invalid].filter((field) => !explained.has(field))
  );
  written.clear();
  for (const field of reading.fields) wireField(field, invalid.has(field), written, before);
  reading.fields.forEach(nameParts);
  if (summary && servedItems(summary).length === 0) fillSummary(summary, reading, options().summaryItem);
  const shown = summary && !matches(summary, "[hidden]") ? [summary] : [];
  for (const box of shown) {
    addAttributes(box, { role: "group", tabindex: -1 });
    pointAt(box, "aria-labelledby", query(box, ".ErrorSummary__title,h2"));
  }
  return [...shown, ...[...invalid].map(({ controls }) => controls[0]), ...errors];
}
const forms = defineInstances("form", FORMS, schema, (form, options, lifetime) => {
  const written = /* @__PURE__ */ new Map();
  let isAnswerDue = attributeOf(form, REFUSED) === null;
  let seen = /* @__PURE__ */ new Set();
  function update() {
    const errors = wire(form, options, written);
    const [first] = errors;
    setAttributes(form, { [REFUSED]: onlyIf(first !== void 0) });
    const isNews = errors.some((error) => !seen.has(error));
    seen = new Set(errors);
    if (!first || !isNews) return;
    delivered.delete(form);
    if (isAnswerDue) requestAnimationFrame(() => focusUnlessBusy(first));
    isAnswerDue = false;
  }
  function focusUnlessBusy(error) {
    if (mayTakeFocus(form, activity)) goTo(error);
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
  attributeFilter: ["aria-invalid"],
  connect: {
    ".Form": connectForm,
    ".ErrorSummary:not(.Form *)": connectSummary
  },
  listen(delegate, root) {
    delegate("input", "*", () => activity = "editing");
    onSend(delegate, ({ form }) => {
      activity = "sending";
      forms.getInstance(form)?.expectAnswer();
    });
    delegate("click", ".ErrorSummary a", (link, event) => {
      const target = targetOfLink(link);
      if (!target) return;
      event.preventDefault();
      goTo(target);
    });
    on(window, "load", void 0, () => queryAll(root, ".Form").forEach(connectForm));
  }
};
export {
  Form
};
//# sourceMappingURL=form.js.map
