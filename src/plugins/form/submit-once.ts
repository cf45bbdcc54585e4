import { onAnswer, onSend, type Sending } from '../../behaviors/actions/sending.js';
import { SUBMITTERS } from '../../behaviors/actions/triggers.js';
import { attributeOf, queryAll, setAttributes } from '../../core/dom.js';
import { onPageRestored, swallow } from '../../core/events.js';
import { flag, number, readOptions } from '../../core/options.js';
import { BEFORE_ALL, type Plugin } from '../../core/plugin.js';

const FORMS = 'form[data-x-submit-once]';
const LOADING = 'data-oriel-loading';

/** How long a form is held that leaves its page standing, in milliseconds: enough for a double click. */
const BRIEF_HOLD = 1000;

const schema = {
  submitOnce: flag(false),
  /** No browser tells a page that the answer was a download, or that loading was stopped. */
  releaseAfter: number(10_000),
};

const holds = new WeakMap<Element, { submitter: HTMLElement | null; timer?: number }>();

function setLoading(submitter: HTMLElement, isLoading: boolean): void {
  submitter.classList.toggle('Button--loading', isLoading);
  // A disabled button would lose the focus, and post neither its name nor its value.
  setAttributes(submitter, { 'aria-disabled': isLoading ? true : null, [LOADING]: isLoading ? true : null });
}

function release(form: Element): void {
  const { submitter, timer } = holds.get(form) ?? {};
  holds.delete(form);
  clearTimeout(timer);
  if (submitter) setLoading(submitter, false);
}

function hold({ form, submitter, isNative }: Sending): void {
  if (attributeOf(form, 'data-x-submit-once') === null) return;
  const { submitOnce, releaseAfter } = readOptions('submitOnce', schema, form);
  if (!submitOnce) return;
  const setting = (name: string): string =>
    ((submitter && attributeOf(submitter, `form${name}`)) ?? attributeOf(form, name) ?? '').toLowerCase();
  if (isNative && setting('method') === 'dialog') return;

  const leavesPage = ['', '_self', '_top', '_parent'].includes(setting('target'));
  const timer = isNative ? window.setTimeout(() => release(form), leavesPage ? releaseAfter : BRIEF_HOLD) : undefined;
  holds.set(form, { submitter, timer });
  if (submitter) setLoading(submitter, true);
}

/** A page cache may have copied it while it was loading. */
function clearIfStale(submitter: HTMLButtonElement): void {
  if (!submitter.form || holds.get(submitter.form)?.submitter !== submitter) setLoading(submitter, false);
}

/** `data-x-submit-once` on a form. */
export const SubmitOnce: Plugin = {
  name: 'submitOnce',
  options: schema,
  markup: FORMS,
  connect: { [`[${LOADING}]`]: clearIfStale },
  listen(delegate, root) {
    const dropIfHeld = (form: Element | null, event: Event): void => {
      if (form && holds.has(form)) swallow(event);
    };
    // Even before a confirmation, which would ask about a submit that then does nothing.
    delegate('submit', FORMS, dropIfHeld, BEFORE_ALL + 1);
    delegate(
      'click',
      `:is(${SUBMITTERS},[${LOADING}]):not([data-x-toggle],[data-x-dismiss])`,
      (button, event) => dropIfHeld((button as HTMLButtonElement).form, event),
      BEFORE_ALL + 1,
    );
    onSend(delegate, hold);
    onAnswer(delegate, release);
    onPageRestored(undefined, () => queryAll(root, FORMS).forEach(release));
  },
};
