import type { EventOf } from '../core/events.js';

type Key = EventOf<'keydown'>;

/** How many items Page Up and Page Down pass. */
const PAGE = 10;

/** 1 for the arrow that points along the reading direction, -1 for the one against it, else 0. */
export const inlineStep = ({ key, target }: Key): number =>
  (+(key === 'ArrowRight') - +(key === 'ArrowLeft')) * (getComputedStyle(target).direction === 'rtl' ? -1 : 1);

/**
 * The item that an arrow, Home or End leads to; `undefined` for other keys and for the browser's shortcuts.
 * A list that does not wrap stops at its ends, and also answers to Page Up and Page Down.
 */
export const itemForKey = <Item>(
  event: Key,
  items: Item[],
  current: Item | null | undefined,
  orientation: 'vertical' | 'horizontal' = 'vertical',
  wraps = true,
): Item | undefined => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const { key } = event;
  const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, ...(!wraps && { PageDown: PAGE, PageUp: -PAGE }) };
  const step = orientation === 'vertical' ? steps[key] : inlineStep(event);
  const index = items.indexOf(current as Item);
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  if (step) return items[index + step] ?? items.at(step > 0 === wraps ? 0 : -1);
};
