import { attributeOf, matches, onlyIf, queryAll, setAttributes } from '../../core/dom.js';
import { onPageRestored, swallow } from '../../core/events.js';
import { SUBMITTERS } from '../../core/forms.js';
import { flag, number, readOptions, words } from '../../core/options.js';
import { BEFORE_ALL, type Plugin } from '../../core/plugin.js';
import { hear } from '../../hosts/index.js';
import { opensElsewhere } from '../../hosts/requests.js';
import type { Answer, Sending } from '../../hosts/words.js';

const FORMS = 'form[data-x-submit-once]';
const LOADING = 'data-oriel-loading';

/** How long a form is held that opens another window, in milliseconds: enough for a double click. */
const BRIEF_HOLD = 1000;

const schema = {
  submitOnce: flag(false),
  /** No browser tells a page that the answer was a download, or that loading was stopped. */
  releaseAfter: number(10_000),
  resendMessage: words('This may already have been sent. Send it again?'),
};

interface Hold {
  sending: Sending;
  /** Nobody knows any more whether it was stored, so the next press asks. */
  isInDoubt: boolean;
  leadsOn: boolean;
  timer: number;
}

/** By form, or by the button of a side request. */
const holds = new WeakMap<Element, Hold>();

function holderOf({ form, submitter, isSave }: Sending): HTMLElement | null {
  return isSave || matches(submitter, SUBMITTERS) ? form : submitter;
}

function setLoading(submitter: HTMLElement | null, isLoading: boolean): void {
  if (!submitter) return;
  submitter.classList.toggle('Button--loading', isLoading);
  // A disabled button would lose the focus, and post neither its name nor its value.
  setAttributes(submitter, { 'aria-disabled': onlyIf(isLoading), [LOADING]: onlyIf(isLoading) });
}

function end(holder: Element, isInDoubt = false): void {
  const held = holds.get(holder);
  if (!held) return;
  clearTimeout(held.timer);
  setLoading(held.sending.submitter, false);
  held.isInDoubt = isInDoubt && !held.sending.isSafe;
  if (!held.isInDoubt) holds.delete(holder);
}

function hold(sending: Sending): void {
  const { form, submitter } = sending;
  const holder = holderOf(sending);
  if (!holder || attributeOf(form, 'data-x-submit-once') === null) return;
  const { submitOnce, releaseAfter } = readOptions('submitOnce', schema, form);
  if (!submitOnce) return;
  end(holder);

  const isBrief = opensElsewhere(form, submitter);
  const isTimeSet = readOptions('submitOnce', { releaseAfter: number(-1) }, form).releaseAfter >= 0;
  // The author's time is for answers that the page never hears of, and not for one that a library still waits for.
  const giveUp = (): void => end(holder, !isBrief && !(isTimeSet && held.leadsOn));
  const held: Hold = {
    sending,
    isInDoubt: false,
    leadsOn: false,
    timer: window.setTimeout(giveUp, isBrief ? BRIEF_HOLD : releaseAfter),
  };
  holds.set(holder, held);
  setLoading(submitter, true);
}

/** The hold that this very request began, unless the person has sent another since. */
function holdOf({ sending }: Answer): Hold | undefined {
  const held = holds.get(holderOf(sending) ?? sending.form);
  return held?.sending === sending ? held : undefined;
}

function noteAnswer(answer: Answer): void {
  const held = holdOf(answer);
  if (held) held.leadsOn = answer.leadsOn;
}

function finish(answer: Answer): void {
  const holder = holderOf(answer.sending);
  if (holder && holdOf(answer)) end(holder, answer.outcome === 'unknown' && holder === answer.sending.form);
}

function maySend(holder: Element | null): boolean {
  const held = holder && holds.get(holder);
  if (!held) return true;
  if (!held.isInDoubt || !window.confirm(readOptions('submitOnce', schema, held.sending.form).resendMessage)) {
    return false;
  }
  holds.delete(holder);
  return true;
}

/** A page cache may have copied it while it was loading. */
function clearIfStale(submitter: HTMLButtonElement): void {
  const held = holds.get(submitter) ?? holds.get(submitter.form ?? submitter);
  if (held?.sending.submitter !== submitter || held.isInDoubt) setLoading(submitter, false);
}

function dropSubmit(form: HTMLElement, event: Event): void {
  if (!maySend(form)) swallow(event);
}

function dropPress(button: HTMLElement, event: Event): void {
  const { form } = button as HTMLButtonElement;
  const isFormsButton = form && (matches(button, SUBMITTERS) || holds.get(form)?.sending.submitter === button);
  if (!maySend(isFormsButton === true ? form : button)) swallow(event);
}

/** `data-x-submit-once` on a form. */
export const SubmitOnce: Plugin = {
  name: 'submitOnce',
  options: schema,
  markup: FORMS,
  connect: { [`[${LOADING}]`]: clearIfStale },
  listen(delegate, root) {
    // Even before a confirmation, which would ask about a submit that then does nothing.
    delegate('submit', FORMS, dropSubmit, BEFORE_ALL + 1);
    delegate('click', ':is(button,input):not([data-x-toggle],[data-x-dismiss])', dropPress, BEFORE_ALL + 1);
    hear(root, 'submitting', maySend);
    hear(root, 'sending', hold);
    hear(root, 'answered', noteAnswer);
    hear(root, 'finished', finish);
    onPageRestored(undefined, () => queryAll(root, FORMS).forEach((form) => end(form)));
  },
};
