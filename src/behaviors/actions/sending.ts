// Tells when a form is really sent. The browser sends it unless the submit is prevented, and htmx, Turbo and rails-ujs
// prevent it to send it themselves.
import { unlessPrevented } from '../../core/events.js';
import type { Delegate } from '../../core/plugin.js';
import { SUBMITTERS } from './triggers.js';

/** With htmx, a button may send its form's fields with no submit. */
const SENDERS = `${SUBMITTERS},button:is([hx-post],[hx-put],[hx-patch])`;

const STARTS = ['htmx:beforeSend', 'htmx:before:request', 'turbo:submit-start', 'ajax:send'] as const;
const ENDS = ['htmx:afterRequest', 'htmx:finally:request', 'turbo:submit-end', 'ajax:complete'] as const;

export interface Sending {
  form: HTMLFormElement;
  submitter: HTMLElement | null;
  /** The browser does the sending, and tells of no end. */
  isNative: boolean;
}

/** How the libraries report an outcome, in the order of ENDS. */
interface Outcome {
  successful?: boolean;
  ctx?: { response?: { status: number } };
  success?: boolean;
  0?: { status: number };
}

function wasAccepted(outcome: Outcome): boolean {
  const status = (outcome.ctx?.response ?? outcome[0])?.status ?? 0;
  return outcome.successful ?? outcome.success ?? (status >= 200 && status < 400);
}

/** The form that a library's event is about. Requests of other elements inside it, such as a search, do not count. */
function formOf(sender: HTMLElement): HTMLFormElement | null {
  return sender instanceof HTMLFormElement ? sender : (sender as HTMLButtonElement).form;
}

export function onSend(delegate: Delegate, start: (sending: Sending) => void): void {
  // A form that polls or checks itself as it is filled in makes requests that nobody asked for.
  const askedBy = new WeakMap<HTMLFormElement, HTMLElement | null>();

  function begin(form: HTMLFormElement | null, isNative: boolean): void {
    const submitter = form ? askedBy.get(form) : undefined;
    if (!form || submitter === undefined) return;
    askedBy.delete(form);
    start({ form, submitter, isNative });
  }

  delegate('click', SENDERS, (button) => {
    const form = formOf(button);
    if (form) askedBy.set(form, button);
  });
  delegate('submit', 'form', (form, event) => {
    askedBy.set(form as HTMLFormElement, event.submitter);
    unlessPrevented(event, () => begin(form as HTMLFormElement, true));
  });
  for (const name of STARTS) {
    delegate(name, `form,${SENDERS}`, (sender, { target }) => {
      if (sender === target) begin(formOf(sender), false);
    });
  }
}

export function onAnswer(delegate: Delegate, end: (form: HTMLFormElement, isAccepted: boolean) => void): void {
  for (const name of ENDS) {
    delegate(name, `form,${SENDERS}`, (sender, { target, detail }) => {
      const form = sender === target ? formOf(sender) : null;
      if (form) end(form, wasAccepted(detail ?? {}));
    });
  }
}
