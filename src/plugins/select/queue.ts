import { isConnected, native, rootOf } from '../../core/dom.js';
import { CAPTURE, on, onAbort, swallow } from '../../core/events.js';

/** Choices that wait for the server, in the order in which they were made. */
export interface Queue {
  isWaiting(): boolean;
  /** `choose` tells whether all went as the person meant it. */
  add(choose: (signal: AbortSignal) => Promise<boolean>): void;
  cancel(): void;
}

/** Meanwhile the select's form is not sent. It goes afterwards, unless there is something to put right. */
export function createQueue(select: HTMLSelectElement, lifetime: AbortSignal, onChange: () => void): Queue {
  let waiting: AbortController | undefined;
  let last = Promise.resolve(true);
  let held: SubmitEvent | undefined;

  function startWaiting(): AbortController {
    const controller = new AbortController();
    const hold = (event: SubmitEvent): void => {
      if (event.target !== select.form) return;
      swallow(event);
      held = event;
    };
    on(rootOf(select), 'submit', controller.signal, hold, CAPTURE);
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
    if (!isAllWell || !held || !select.form) return;
    const { submitter } = held;
    if (!submitter || isConnected(submitter)) native(select.form).requestSubmit(submitter);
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
