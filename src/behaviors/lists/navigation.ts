import type { EventOf } from '../../core/events.js';

type Key = EventOf<'keydown'>;

export interface Navigation {
  orientation?: 'vertical' | 'horizontal';
  /** A list that does not wrap stops at its ends, and also answers to Page Up and Page Down. */
  wraps?: boolean;
}

const ROW_STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };
const PAGE_STEPS: Partial<Record<string, number>> = { PageDown: 10, PageUp: -10 };

/** 1 for the arrow that points along the reading direction, -1 for the one against it, else 0. */
export function inlineStep({ key, target }: Key): number {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return 0;
  const forward = getComputedStyle(target).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  return key === forward ? 1 : -1;
}

function stepOf(event: Key, { orientation = 'vertical', wraps = true }: Navigation): number {
  if (orientation === 'horizontal') return inlineStep(event);
  return ROW_STEPS[event.key] ?? (wraps ? 0 : (PAGE_STEPS[event.key] ?? 0));
}

/** The item that an arrow, Home or End leads to; `undefined` for other keys and for the browser's shortcuts. */
export function itemForKey<Item>(
  event: Key,
  items: Item[],
  current: Item | undefined,
  navigation: Navigation = {},
): Item | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (event.key === 'Home') return items[0];
  if (event.key === 'End') return items.at(-1);
  const step = stepOf(event, navigation);
  if (step === 0) return undefined;

  const index = items.indexOf(current as Item);
  if (index < 0) return items.at(step > 0 ? 0 : -1);
  if (navigation.wraps === false) return items[Math.max(0, Math.min(index + step, items.length - 1))];
  return items.at((index + step) % items.length);
}
