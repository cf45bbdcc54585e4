import { rowOf } from '../../behaviors/actions/identity.js';
import { withholdPresses } from '../../behaviors/actions/presses.js';
import { DISABLED } from '../../behaviors/actions/triggers.js';
import { focusFirst } from '../../behaviors/focus/focus.js';
import { attributeOf, IGNORED, matches, native } from '../../core/dom.js';
import { type EventOf, swallow } from '../../core/events.js';
import { SUBMITTERS } from '../../core/forms.js';
import { flag, readOptions, text } from '../../core/options.js';
import { BEFORE_ALL, type Plugin } from '../../core/plugin.js';
import { sendsItself } from '../../hosts/directives.js';
import { type Action, formOf, rememberAction } from './action.js';
import { ask, labelSchema } from './dialog.js';

const CONTROLS = '[data-x-confirm]:not(form)';

const schema = { confirm: text(), confirmTitle: text(), ...labelSchema, confirmDanger: flag(false) };

/** While a yes is carried out: the clicked element, and the form whose submit follows from it. */
let confirmed: (Element | null)[] = [];

/** For a form's question, whose submit event does not tell where the pointer was. */
let lastClick: MouseEvent | undefined;

function hasQuestion(element: Element | null): element is HTMLElement {
  return (
    element !== null && !matches(element, IGNORED) && (attributeOf(element, 'data-x-confirm')?.trim() ?? '') !== ''
  );
}

/** Has the browser report an invalid field, as the click would have, and tells whether there was one. */
function reportsInvalid(control: HTMLElement): boolean {
  const form = formOf(control);
  const skipsValidation = matches(form, '[novalidate]') || matches(control, '[formnovalidate]') || sendsItself(control);
  if (!form || !matches(control, SUBMITTERS) || skipsValidation) {
    return false;
  }
  return !native(form).reportValidity();
}

function carryOut({ subject, submitter }: Action, click: MouseEvent | undefined): void {
  // Some libraries take the focused button for the submitter.
  focusFirst([submitter ?? subject]);
  confirmed = [subject, formOf(subject)];
  try {
    if (click) native(subject).dispatchEvent(new MouseEvent('click', click));
    else native(subject as HTMLFormElement).requestSubmit(submitter);
  } finally {
    confirmed = [];
  }
}

/** The event is held back by now, so whatever goes wrong from here on, nothing is sent. */
async function askThenAct(asker: HTMLElement, action: Action, click?: MouseEvent): Promise<void> {
  if (matches(asker, DISABLED) || matches(action.submitter, DISABLED)) return;
  if (click && reportsInvalid(asker)) return;
  const find = rememberAction(action);

  const options = readOptions('confirm', schema, asker);
  const question = { ...options, title: options.confirmTitle, message: options.confirm, danger: options.confirmDanger };
  const isConfirmed = await ask(question, action.submitter ?? asker, {
    press: click ?? lastClick,
    about: rowOf(action.subject) ?? formOf(action.subject) ?? action.subject,
    stillApplies: () => find() !== undefined,
  });
  const current = isConfirmed ? find() : undefined;
  if (current) carryOut(current, click);
}

function holdClick(control: HTMLElement, event: MouseEvent): void {
  if (!hasQuestion(control) || confirmed.includes(control)) return;
  swallow(event);
  void askThenAct(control, { subject: control, submitter: null }, event);
}

function holdSubmit(form: HTMLElement, event: EventOf<'submit'>): void {
  // A `submit` that a script made up has no such property.
  const submitter = event.submitter ?? null;
  const asker = [submitter, form].find(hasQuestion);
  if (!asker || confirmed.includes(form)) return;
  swallow(event);
  void askThenAct(asker, { subject: form, submitter });
}

function noteClick(_button: HTMLElement, event: MouseEvent): void {
  lastClick = event;
  setTimeout(() => (lastClick = undefined));
}

/** A middle click would open the link in a new tab, unasked. */
function refuseMiddleClick(control: HTMLElement, event: MouseEvent): void {
  if (event.button === 1 && hasQuestion(control)) swallow(event);
}

/** `data-x-confirm` on a link, button or form. */
export const Confirm: Plugin = {
  name: 'confirm',
  options: schema,
  markup: '[data-x-confirm]',
  clicks: CONTROLS,
  listen(delegate) {
    delegate('click', CONTROLS, holdClick, BEFORE_ALL);
    delegate('auxclick', CONTROLS, refuseMiddleClick, BEFORE_ALL);
    delegate('submit', 'form', holdSubmit, BEFORE_ALL);
    delegate('click', 'button,input', noteClick);
    withholdPresses(delegate, `${CONTROLS}:not([data-x-confirm=""])`);
  },
};
