// What was done before its pack came, in the order that it was done.
import { identityOf } from '../behaviors/actions/identity.js';
import { isConnected } from '../core/dom.js';
import { swallow } from '../core/events.js';
import { isolate } from '../core/warn.js';
import { isReady, load } from './load.js';

export interface Action {
  /** What was acted on. The action lapses if this goes, or comes to stand for something else. */
  subject: Element;
  /** Of actions with the same key only the last is carried out, so that impatience acts once. By default the subject. */
  key?: unknown;
  /** The packs that it cannot do without. */
  needs?: string[];
  /** The packs that it waits for, and does without if they cannot be fetched. Such an action also waits its turn. */
  wants?: string[];
  replay(): void;
}

const queue = new Map<unknown, () => Promise<void>>();
let isReplaying = false;

async function drain(): Promise<void> {
  // A map's iterator also reaches what is added meanwhile.
  for (const carryOut of queue.values()) await carryOut();
}

/** Keeps an event from the page until the action's packs are there, and tells whether it had to. */
export function holdBack(event: Event, { subject, key = subject, needs = [], wants, replay }: Action): boolean {
  const isWaiting = wants !== undefined && !isReplaying && (queue.size > 0 || !wants.every(isReady));
  if (!isWaiting && needs.every(isReady)) return false;
  swallow(event);

  const identity = identityOf(subject).join();
  const attempts = Promise.all([...needs, ...(wants ?? [])].map(load));
  async function carryOut(): Promise<void> {
    await attempts;
    if (queue.get(key) !== carryOut) return;
    if (needs.every(isReady) && isConnected(subject) && identityOf(subject).join() === identity) {
      isReplaying = true;
      isolate(replay);
      isReplaying = false;
    }
    if (queue.get(key) === carryOut) queue.delete(key);
  }

  const isIdle = queue.size === 0;
  queue.delete(key);
  queue.set(key, carryOut);
  if (isIdle) void drain();
  return true;
}
