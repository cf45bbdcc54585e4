// Joins two inputs. Each has a picker of its own, and the end's follows the options of the start.
import { isConnected, matches } from '../../core/dom.js';
import { byReference } from '../../core/target.js';
import { warn } from '../../core/warn.js';
import type { DatePickerOptions } from './options.js';

export const DATE_INPUTS = 'input[type=date],input[type=datetime-local]';

export interface Start {
  input: HTMLInputElement;
  options: () => DatePickerOptions;
  update: () => void;
}

/** By the input that ends the range. */
export const starts = new WeakMap<Element, Start>();

export function startOf(end: Element): Start | undefined {
  const start = starts.get(end);
  return isConnected(start?.input) ? start : undefined;
}

export function findEnd(input: HTMLInputElement, reference: string): HTMLInputElement | undefined {
  if (reference === '') return undefined;
  const end = byReference(input, reference);
  const isFree = end !== null && end !== input && (startOf(end)?.input ?? input) === input;
  if (isFree && matches(end, DATE_INPUTS)) return end as HTMLInputElement;
  warn('datePicker', input, `data-x-range-end="${reference}" matches no date input that is free to end this range`);
  return undefined;
}
