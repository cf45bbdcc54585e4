import { closest, isConnected, matches, native, rootOf } from '../../core/dom.js';
import { CAPTURE, type EventOf, on, onAbort, swallow } from '../../core/events.js';
import { SUBMITTERS } from '../../core/forms.js';
import { sendsItself } from '../../hosts/directives.js';

/** Choices that wait for the server, in the order in which they were made. */
export interface Queue {
  isWaiting(): boolean;
  /** `choose` tells whether all went as the person meant it. */
  add(choose: (signal: AbortSignal) => Promise<boolean>): void;
  cancel(): void;
}

function sends(button: HTMLButtonElement, form: HTMLFormElement | null): boolean {
  if (!form || button.form !== form) return false;
  return matches(button, SUBMITTERS) || (matches(button, '[type=button i]') && sendsItself(button));
}

/** Meanwhile the select's form is not sent. It goes afterwards, unless there is something to put right. */
export function createQueue(select: HTMLSelectElement, lifetime: AbortSignal, onChange: () => void): Queue {
  let waiting: AbortController | undefined;
  let last = Promise.resolve(true);
  let held: (() => void) | undefined;

  function startWaiting(): AbortController {
    const controller = new AbortController();
    const holdSubmit = (event: SubmitEvent): void => {
      const { target, submitter } = event;
      if (target !== select.form) return;
      swallow(event);
      held = () => {
        if (select.form && (!submitter || isConnected(submitter))) native(select.form).requestSubmit(submitter);
      };
    };
    // No `submit` follows a click while a required select is empty, or when the button makes its own request.
    const holdClick = (event: EventOf<'click'>): void => {
      const button = closest<HTMLButtonElement>(event.target, 'button,input');
      if (!button || !sends(button, select.form)) return;
      swallow(event);
      held = () => button.click();
    };
    on(rootOf(select), 'submit', controller.signal, holdSubmit, CAPTURE);
    on(rootOf(select), 'click', controller.signal, holdClick, CAPTURE);
    last = Promise.resolve(true);
    held = undefined;
    return controller;
  }

  function cancel(): void {
    if (!waiting) return;
    waiting.abort();
    waiting = undefined;
    onChange();
  }

  function finish(isAllWell: boolean): void {
    cancel();
    if (isAllWell) held?.();
  }

  onAbort(lifetime, cancel);
  return {
    isWaiting: () => waiting !== undefined,
    cancel,
    add(choose) {
      waiting ??= startWaiting();
      const { signal } = waiting;
      const turn = last.then(async (wasAllWell) => (await choose(signal)) && wasAllWell);
      last = turn;
      void turn.then((isAllWell) => {
        if (turn === last && !signal.aborted) finish(isAllWell);
      });
      onChange();
    },
  };
}
