// Dates that reach an input as text that the browser does not take: from the clipboard, or in the `value` attribute.
import { setValue } from '../../behaviors/fields/setters.js';
import { announce } from '../../behaviors/page/status.js';
import { languageOf } from '../../core/languages.js';
import { warn } from '../../core/warn.js';
import { DAY_LENGTH, dayAt, type Moment } from './days.js';
import { type Model, write } from './model.js';
import type { PrintedDate } from './printed-date.js';
import { readSpan } from './printed-spans.js';
import { nativeMoment, textFor } from './side.js';

/** The inputs that have a picker, each with the way to its model. */
export const pasteTargets = new WeakMap<Element, () => Model>();

/** Without a time of its own, a date takes that of `before`. */
function momentOf({ day, time }: PrintedDate, before: Moment = 0): Moment {
  return day * DAY_LENGTH + (time ?? before - dayAt(before) * DAY_LENGTH);
}

/** Takes a date as if it were typed, and a span into both ends of a range. The person's own language comes first. */
function paste(field: HTMLInputElement, model: Model, text: string): void {
  const { sides, language, options } = model;
  const [first, last] =
    readSpan(text, { language: navigator.language, isPersonal: true }) ?? readSpan(text, { language }) ?? [];
  if (!first || (first !== last && sides.length === 1)) return announce(field, options.pasteMessage);
  const dates = first === last ? sides.map(({ input }) => (input === field ? first : undefined)) : [first, last];
  write(
    model,
    sides.map(({ value }, index) => (dates[index] ? momentOf(dates[index], value) : value)),
  );
}

/** Goes by the focus, as Firefox fires a date input's `paste` on the body. */
export function takePaste(focused: Element | null, event: ClipboardEvent): void {
  const model = focused && pasteTargets.get(focused)?.();
  const input = focused as HTMLInputElement;
  if (!model || event.defaultPrevented || input.readOnly) return;
  event.preventDefault();
  paste(input, model, event.clipboardData?.getData('text') ?? '');
}

/** Saving would erase a date that the browser has dropped, so one that is not in doubt is put back. */
export function rescueValue(input: HTMLInputElement): void {
  const { value, defaultValue, type } = input;
  if (value !== '' || defaultValue.trim() === '' || nativeMoment(input, defaultValue) !== undefined) return;
  const hasTime = type !== 'date';
  const form = hasTime ? 'YYYY-MM-DDTHH:MM' : 'YYYY-MM-DD';
  warn('datePicker', input, `the browser drops value="${defaultValue}"; print it as ${form}`);
  const [date, last] = readSpan(defaultValue, { language: languageOf(input) }) ?? [];
  if (!date || date !== last) return;
  input.defaultValue = textFor({ hasTime }, momentOf(date));
  if (input.value === '') setValue(input, input.defaultValue);
}
