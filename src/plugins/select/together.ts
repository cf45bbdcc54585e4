// What all Selects of a page share. A listener or a timer for each would make a form of a thousand quadratic.
import { CAPTURE, type EventName, type EventOf, on, onAbort } from '../../core/events.js';
import { isolate } from '../../core/warn.js';

type Handlers = Set<(event: never) => void>;

const handlersByTarget = new WeakMap<EventTarget, Map<EventName, Handlers>>();
const dueLater = new Set<() => void>();

function handlersOf(target: EventTarget, name: EventName): Handlers {
  const byName = handlersByTarget.get(target) ?? new Map<EventName, Handlers>();
  const handlers = byName.get(name) ?? new Set();
  const tellAll = (event: Event): void => handlers.forEach((handler) => isolate(() => handler(event as never)));
  if (!byName.has(name)) on(target, name, undefined, tellAll, CAPTURE);
  handlersByTarget.set(target, byName.set(name, handlers));
  return handlers;
}

/** Captures events at a root or the window, until `signal` aborts. */
export function onShared<Name extends EventName>(
  target: EventTarget,
  names: Name[],
  signal: AbortSignal,
  handler: (event: EventOf<Name>) => void,
): void {
  const sets = names.map((name) => handlersOf(target, name).add(handler));
  onAbort(signal, () => sets.forEach((handlers) => handlers.delete(handler)));
}

function runDue(): void {
  const due = [...dueLater];
  dueLater.clear();
  due.forEach(isolate);
}

/** Runs `work` in the next task. */
export function later(work: () => void): void {
  if (dueLater.size === 0) setTimeout(runDue);
  dueLater.add(work);
}
