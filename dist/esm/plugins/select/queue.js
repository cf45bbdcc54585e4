import { closest, isConnected, matches, native, rootOf } from "../../core/dom.js";
import { CAPTURE, on, onAbort, swallow } from "../../core/events.js";
import { SUBMITTERS } from "../../core/forms.js";
import { sendsItself } from "../../hosts/directives.js";
function sends(button, form) {
  if (!form || button.form !== form) return false;
  return matches(button, SUBMITTERS) || matches(button, "[type=button i]") && sendsItself(button);
}
function createQueue(select, lifetime, onChange) {
  let waiting;
  let last = Promise.resolve(true);
  let held;
  function startWaiting() {
    const controller = new AbortController();
    const holdSubmit = (event) => {
      const { target, submitter } = event;
      if (target !== select.form) return;
      swallow(event);
      held = () => {
        if (select.form && (!submitter || isConnected(submitter))) native(select.form).requestSubmit(submitter);
      };
    };
    const holdClick = (event) => {
      const button = closest(event.target, "button,input");
      if (!button || !sends(button, select.form)) return;
      swallow(event);
      held = () => button.click();
    };
    on(rootOf(select), "submit", controller.signal, holdSubmit, CAPTURE);
    on(rootOf(select), "click", controller.signal, holdClick, CAPTURE);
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
    if (isAllWell) held?.();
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
