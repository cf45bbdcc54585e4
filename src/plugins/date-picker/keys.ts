import { focusFirst, tabStops } from '../../behaviors/focus/focus.js';
import { isTab } from '../../behaviors/focus/keys.js';
import { inlineStep } from '../../behaviors/lists/navigation.js';
import type { EventOf } from '../../core/events.js';
import { addMonths, type Day, startOfWeek } from './days.js';

/** The day that a key of the grid leads to. */
export function dayAfterKey(event: EventOf<'keydown'>, day: Day, firstWeekday: number): Day | undefined {
  const months = event.shiftKey ? 12 : 1;
  const targets: Partial<Record<string, Day>> = {
    ArrowLeft: day + inlineStep(event),
    ArrowRight: day + inlineStep(event),
    ArrowUp: day - 7,
    ArrowDown: day + 7,
    Home: startOfWeek(day, firstWeekday),
    End: startOfWeek(day, firstWeekday) + 6,
    PageUp: addMonths(day, -months),
    PageDown: addMonths(day, months),
  };
  return event.altKey || event.ctrlKey || event.metaKey ? undefined : targets[event.key];
}

/** The keys with which browsers open their own picker. */
export function isPickerKey({ key, altKey }: KeyboardEvent): boolean {
  return altKey ? key === 'ArrowDown' : key === ' ' || key === 'F4';
}

/** Tab goes round in the dialog. The browser takes it through the parts of a time field, which is never at an end. */
export function keepTabInside(dialog: HTMLElement, event: EventOf<'keydown'>): void {
  if (!isTab(event) || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  const stops = event.shiftKey ? tabStops(dialog).reverse() : tabStops(dialog);
  focusFirst([...stops.slice(stops.indexOf(event.target) + 1), ...stops]);
}
