import { isConnected, native, rootOf } from "../../core/dom.js";
import { CAPTURE, on, onAbort, swallow } from "../../core/events.js";
function createQueue(select, lifetime, onChange) {
  let waiting;
  let last = Promise.resolve(true);
  let held;
  function startWaiting() {
    const controller = new AbortController();
    const hold = (event) => {
      if (event.target !== select.form) return;
      swallow(event);
      held = event;
    };
    on(rootOf(select), "submit", controller.signal, hold, CAPTURE);
    last = Promise.resolve(true);
    held = void 0;
    return controller;
  }
  function cancel() {
    if (!waiting) return;
    waiting.abort();
    waiting = void 0;
    onChange();
  }
  function finish(isAllWell) {
    cancel();
    if (!isAllWell || !held || !select.form) return;
    const { submitter } = held;
    if (!submitter || isConnected(submitter)) native(select.form).requestSubmit(submitter);
  }
  onAbort(lifetime, cancel);
  return {
    isWaiting: () => waiting !== void 0,
    cancel,
    add(choose) {
      waiting ??= startWaiting();
      const { signal } = waiting;
      const turn = last.then(async (wasAllWell) => await choose(signal) && wasAllWell);
      last = turn;
      void turn.then((isAllWell) => {
        if (turn === last && !signal.aborted) finish(isAllWell);
      });
      onChange();
    }
  };
}
export {
  createQueue
};
//# sourceMappingURL=queue.js.map
