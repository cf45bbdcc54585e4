// What the inputs say, and the writing to them. They stay the only truth.
import { matches } from '../../core/dom.js';
import { emitChange } from '../../core/events.js';
import { dateOf, type Day, isWithin, parseDay, parseSpan, type Span, toIso, weekdayOf } from './days.js';
import { firstWeekdayOf, formatOf, FULL, localeOf } from './locale.js';
import type { DatePickerOptions } from './options.js';

export interface Model {
  start: HTMLInputElement;
  /** Only a range has one. */
  end: HTMLInputElement | undefined;
  options: DatePickerOptions;
  locale: Intl.Locale;
  firstWeekday: number;
  /** From the first day of the choice to its last, if there is one. */
  chosen: Span | undefined;
  limits: Span;
  isExcluded: (day: Day) => boolean;
}

function daysIn(...texts: string[]): Day[] {
  return texts.flatMap((text) => parseDay(text) ?? []);
}

/** A date input's `step` counts days from its `min`, else from its `value` attribute. */
function isOffStep({ type, step, min, defaultValue }: HTMLInputElement, day: Day): boolean {
  const [base = 0] = type === 'date' && Number(step) > 1 ? daysIn(min, defaultValue) : [day];
  return day !== base && (day - base) % Number(step) !== 0;
}

export function readModel(start: HTMLInputElement, end: Model['end'], options: DatePickerOptions): Model {
  const locale = localeOf(start);
  const [first, last] = daysIn(start.value, end?.value ?? '');
  const limits: Span = [
    Math.max(...daysIn(start.min, options.min, '0001-01-01')),
    Math.min(...daysIn(end && end.max !== '' ? end.max : start.max, options.max, '9999-12-31')),
  ];
  const spans = options.disabledDates.map(parseSpan) as Span[];
  return {
    start,
    end,
    options,
    locale,
    limits,
    firstWeekday: options.firstDay > 0 ? options.firstDay : firstWeekdayOf(locale),
    chosen: first === undefined ? undefined : [first, Math.max(first, last ?? first)],
    isExcluded: (day) =>
      !isWithin(day, limits) ||
      isOffStep(start, day) ||
      options.disabledDays.includes(weekdayOf(day)) ||
      spans.some((span) => isWithin(day, span)),
  };
}

export function isLocked({ start, end }: Model): boolean {
  return [start, end].some((field) => matches(field, ':disabled,[readonly]'));
}

export function describe([first, last]: Span, locale: Intl.Locale): string {
  return formatOf(locale, FULL).formatRange(dateOf(first), dateOf(last));
}

/** ISO text sorts by time. The start is cut to the end's length, as only one of them may hold a time. */
function isReversed(start: string, end: string): boolean {
  return end !== '' && end < start.slice(0, end.length);
}

/** Why a field's value is refused, where the browser has no reason of its own. */
export function objectionTo(field: HTMLInputElement, { start, options, isExcluded }: Model): string {
  const day = parseDay(field.value);
  const { rangeUnderflow, rangeOverflow, stepMismatch } = field.validity;
  if (day === undefined || rangeUnderflow || rangeOverflow || stepMismatch) return '';
  if (isReversed(start.value, field.value)) return options.orderMessage;
  return isExcluded(day) ? options.unavailableMessage : '';
}

/** A field with a time keeps it. An empty one takes the time of its `min`, else midnight. */
function valueFor({ type, value, min }: HTMLInputElement, day: Day | undefined): string {
  if (day === undefined) return '';
  return toIso(day) + (type === 'date' ? '' : (/T[\d:.]+/.exec(`${value} ${min}`)?.[0] ?? 'T00:00'));
}

/** As typing does, past whatever watches the `value` property. */
function setValue(field: HTMLInputElement, value: string): void {
  Reflect.set(HTMLInputElement.prototype, 'value', value, field);
}

/** Sets both fields before either tells the page, so that no listener sees half a range. */
export function write({ start, end }: Model, span: Span | undefined): void {
  const fields = end ? [start, end] : [start];
  const before = fields.map(({ value }) => value);
  setValue(start, valueFor(start, span?.[0]));
  if (end) setValue(end, valueFor(end, span?.[1]));
  if (end && isReversed(start.value, end.value)) setValue(end, start.value);
  fields.filter(({ value }, index) => value !== before[index]).forEach(emitChange);
}
