import { closest, IGNORED, type Root } from './dom.js';
import { CAPTURE, type EventName, on, outermostOf } from './events.js';
import type { Delegate } from './plugin.js';
import { shared } from './shared.js';
import { isolate } from './warn.js';

interface Listener {
  selector: string;
  handler: (match: HTMLElement, event: never) => void;
  priority: number;
}

const listenersByRoot = shared('listeners', new WeakMap<Root, Map<EventName, Listener[]>>());

function dispatch(event: Event, listeners: Listener[]): void {
  const isStopped = (): boolean => event.cancelBubble;
  const wasStopped = isStopped();
  for (const { selector, handler } of listeners) {
    const match = closest(event.target, selector);
    if (match) isolate(() => handler(match, event as never));
    if (isStopped() && !wasStopped) return;
  }
}

export function createDelegate(root: Root): Delegate {
  const byName = listenersByRoot.get(root) ?? new Map<EventName, Listener[]>();
  listenersByRoot.set(root, byName);
  return (name, selector, handler, priority = 0) => {
    const listeners = byName.get(name) ?? [];
    if (!byName.has(name)) on(outermostOf(root), name, undefined, (event) => dispatch(event, listeners), CAPTURE);
    byName.set(name, listeners);
    listeners.push({ selector: `:is(${selector}):not(${IGNORED})`, handler, priority });
    listeners.sort((one, other) => other.priority - one.priority);
  };
}
