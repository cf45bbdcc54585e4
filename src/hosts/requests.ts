// What all hosts share in following a request.
import { closest, matches, native } from '../core/dom.js';
import { settingOf, SUBMITTERS } from '../core/forms.js';
import { shared } from '../core/shared.js';
import { type Answer, type Leaving, type Outcome, type Sending, tell } from './words.js';

export interface Request {
  readonly form: HTMLFormElement;
  /** Only the first call counts. */
  answer(outcome: Outcome, leadsOn?: boolean): void;
  finish(): void;
  /** The form, if the answer may print its draft: neither an error page nor the answer to a save does. */
  formInAnswer(): HTMLFormElement | null;
}

/** Each form's latest `submit` event, until a request follows from it or the person types on. */
export const submits = shared('submits', new WeakMap<HTMLFormElement, SubmitEvent>());

/** The form that the navigation under way takes along. */
export const departure = shared<{ form?: HTMLFormElement }>('departure', {});

/** Hears a library's event before the page does. `source` is where it began, also inside a shadow root. */
export function onHostEvent<Heard extends Event>(
  name: string,
  handler: (event: Heard, source: HTMLElement) => void,
): void {
  addEventListener(name, (event) => handler(event as Heard, event.composedPath()[0] as HTMLElement), true);
}

export function refuseUnlessAllowed(event: Event, leaving: Leaving): void {
  if (!event.defaultPrevented && !tell('leaving', leaving)) event.preventDefault();
}

/** The form that an element is, stands in or names. */
export function formAround(element: Element | undefined): HTMLFormElement | null {
  return closest<HTMLFormElement>(element, 'form') ?? (element as HTMLButtonElement | undefined)?.form ?? null;
}

export function opensElsewhere(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  return !/^(_self|_top|_parent|)$/i.test(settingOf('target', form, submitter));
}

/** A button with an address or a window of its own may be a preview as well as a save. */
function isRedirected(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const hasOwnAddress =
    matches(submitter, '[formaction]') && (submitter as HTMLButtonElement).formAction !== native(form).action;
  return hasOwnAddress || matches(submitter, '[formtarget]');
}

/** What follows from a form's submit. */
export function submissionOf(form: HTMLFormElement, method: string): Sending {
  const submitter = submits.get(form)?.submitter ?? null;
  submits.delete(form);
  return { form, submitter, isSave: !isRedirected(form, submitter), isSafe: /^(get|)$/i.test(method) };
}

export function outcomeOf(status: number): Outcome {
  // A gateway that gave up cannot tell what the server behind it did.
  if ([0, 502, 504].includes(status)) return 'unknown';
  if (status < 400) return 'accepted';
  return [400, 409, 422].includes(status) ? 'refused' : 'failed';
}

/** The answer is an error page, which holds no draft. */
export function isErrorPage(status: number): boolean {
  return !['accepted', 'refused'].includes(outcomeOf(status));
}

/** Whether the server has stored the form. Any submit button that it answers with another page counts. */
export function isSaved({ sending, outcome, leadsOn }: Answer): boolean {
  return outcome === 'accepted' && (sending.isSave || (leadsOn && matches(sending.submitter, SUBMITTERS)));
}

export function startRequest(sending: Sending): Request {
  let given: Answer | undefined;
  let isFinished = false;

  function answer(outcome: Outcome, leadsOn = false): void {
    if (given) return;
    given = { sending, outcome, leadsOn };
    tell('answered', given);
  }

  function finish(): void {
    answer('unknown');
    if (given && !isFinished) tell('finished', given);
    isFinished = true;
  }

  function formInAnswer(): HTMLFormElement | null {
    return given && !isSaved(given) && ['accepted', 'refused'].includes(given.outcome) ? sending.form : null;
  }

  tell('sending', sending);
  return { form: sending.form, answer, finish, formInAnswer };
}
