import { INVALID, REFUSED } from '../../behaviors/fields/errors.js';
import { whenReported } from '../../behaviors/fields/reports.js';
import {
  addAttributes,
  attributeOf,
  closest,
  matches,
  onlyIf,
  query,
  queryAll,
  rootOf,
  setAttributes,
} from '../../core/dom.js';
import { on } from '../../core/events.js';
import { pointAt } from '../../core/ids.js';
import { defineInstances } from '../../core/instances.js';
import { onMorph } from '../../core/morph.js';
import type { Plugin } from '../../core/plugin.js';
import { hear } from '../../hosts/index.js';
import { nameParts, wireField, type Written } from './aria.js';
import { readForm } from './fields.js';
import { type Activity, goTo, mayTakeFocus } from './focus.js';
import { markOwnNames, namesIn } from './names.js';
import { type FormOptions, schema } from './options.js';
import { markTabs, openDetails, selectTabs, unfold } from './reveal.js';
import { fillSummary, servedItems, shareItems, summaryOf, targetOfLink } from './summary.js';

const FORMS = '.Form,form';

let activity: Activity = 'nothing';

interface Refusal {
  summary: HTMLElement[];
  /** The first control of each invalid field. */
  controls: HTMLElement[];
  messages: HTMLElement[];
}

/** Wires a form, and returns what shows that it was refused. */
function wire(form: HTMLElement, options: FormOptions, written: Written): Refusal {
  markOwnNames(form, options);
  const names = namesIn(rootOf(form));
  const reading = readForm(form, names);
  const errors = new Set(reading.errors);
  const summary = summaryOf(form, names);
  const items = summary && !matches(summary, '[hidden]') ? servedItems(summary) : [];

  const before = new Map(written);
  const explained = new Set(reading.fields.filter(({ notes }) => notes.some((note) => errors.has(note))));
  const linked = new Set(items.flatMap((item) => queryAll(item, 'a').map(targetOfLink)));
  const isMarked = (control: HTMLElement): boolean =>
    closest(control, names.invalid) !== null ||
    linked.has(control) ||
    (matches(control, INVALID) && before.get(control)?.isInvalid !== true);
  const invalid = new Set(reading.fields.filter((field) => explained.has(field) || field.controls.some(isMarked)));
  const unexplained = [...invalid].filter((field) => !explained.has(field));
  shareItems(items, unexplained);

  written.clear();
  for (const field of reading.fields) wireField(field, invalid.has(field), written, before);
  reading.fields.forEach(nameParts);
  if (summary && servedItems(summary).length === 0) fillSummary(summary, reading, options);

  const shown = summary && !matches(summary, '[hidden]') ? [summary] : [];
  for (const box of shown) {
    // A morph would otherwise leave the focus on something that cannot hold it.
    addAttributes(box, { role: 'group', tabindex: -1 });
    pointAt(box, 'aria-labelledby', query(box, '.ErrorSummary__title,h2'));
  }
  return { summary: shown, controls: [...invalid].map(({ controls }) => controls[0]), messages: [...errors] };
}

const forms = defineInstances('form', FORMS, schema, (form: HTMLElement, options, lifetime) => {
  const written: Written = new Map();
  // One that has the mark already came out of a page cache.
  let isAnswerDue = attributeOf(form, REFUSED) === null;
  let seen = new Set<HTMLElement>();

  function update(): void {
    const { summary, controls, messages } = wire(form, options(), written);
    // In the order in which they deserve the focus.
    const errors = [...summary, ...controls, ...messages];
    const [first] = errors;
    setAttributes(form, { [REFUSED]: onlyIf(first !== undefined) });
    const isNews = errors.some((error) => !seen.has(error));
    // By the next frame, tabs and collapses have hidden their content and libraries have put the focus back.
    if (errors.length + seen.size > 0) requestAnimationFrame(() => markTabs(form, errors, options().tabMessage));
    seen = new Set(errors);
    if (!first || !isNews) return;
    requestAnimationFrame(() => unfold(controls, messages));
    if (isAnswerDue) requestAnimationFrame(() => focusUnlessBusy(first, controls[0]));
    isAnswerDue = false;
  }

  function focusUnlessBusy(error: HTMLElement, control = error): void {
    if (!mayTakeFocus(form, activity)) return;
    selectTabs(control);
    goTo(error);
  }

  // The server's attributes are back, so nothing on the controls is Oriel's, and the same errors may be a new answer.
  onMorph(form, lifetime, () => {
    written.clear();
    seen.clear();
    update();
  });
  on(form, 'input', lifetime, () => (isAnswerDue = false));
  return { update, expectAnswer: () => (isAnswerDue = true) };
});

function connectForm(form: Element | null): void {
  forms.getOrCreateInstance(form)?.update();
}

function connectSummary(summary: HTMLElement): void {
  const next = summary.nextElementSibling;
  const form = closest(summary, FORMS) ?? (matches(next, FORMS) ? next : null);
  connectForm(form);
}

/** Ties a server's errors and help texts to their fields, and takes the person to the errors. */
export const Form: Plugin = {
  name: 'form',
  options: schema,
  markup: '.Form,.ErrorSummary',
  attributeFilter: ['aria-invalid', 'hidden'],
  connect: {
    '.Form': connectForm,
    '.ErrorSummary:not(.Form *)': connectSummary,
  },
  listen(delegate, root) {
    delegate('input', '*', () => (activity = 'editing'));
    hear(root, 'sending', ({ form, isSave, submitter }) => {
      if (!isSave && !submitter) return;
      activity = 'sending';
      forms.getInstance(form)?.expectAnswer();
    });
    delegate('click', '.ErrorSummary a', (link, event) => {
      const target = targetOfLink(link);
      if (!target) return;
      event.preventDefault();
      goTo(target);
    });
    // The browser cannot point at a field that is folded away, and would refuse the form without a word.
    delegate('invalid', 'details:not([open]) *', whenReported(openDetails));
    // The script may have run before the stylesheet arrived.
    on(window, 'load', undefined, () => queryAll(root, '.Form').forEach(connectForm));
  },
};
