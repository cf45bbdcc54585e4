// What the inputs say, and the writing to them. They stay the only truth.
import { enterValue, setValue } from '../../behaviors/fields/setters.js';
import { languageOf } from '../../core/languages.js';
import { dateOf, type Day, dayAt, type Moment, parseDay, type Span } from './days.js';
import { firstWeekdayOf, formatOf, FULL, nameOf } from './locale.js';
import type { DatePickerOptions } from './options.js';
import { readSide, type Side, textFor } from './side.js';

export interface Model {
  start: HTMLInputElement;
  /** Only a range has one. */
  end: HTMLInputElement | undefined;
  /** The inputs that a choice is about. One that is locked and empty takes no part. */
  sides: [Side] | [Side, Side];
  options: DatePickerOptions;
  language: string;
  /** From the first day of the choice to its last, if there is one. */
  chosen: Span | undefined;
  limits: Span;
  closedSpans: Span[];
}

/** A value for each side. None at all clears them. */
export type Choice = (Moment | undefined)[];

function readSides(start: HTMLInputElement, end: Model['end'], options: DatePickerOptions): Model['sides'] {
  const first = readSide(start, options);
  const last = end && readSide(end, options, start);
  const takesPart = ({ isLocked, value }: Side): boolean => !isLocked || value !== undefined;
  if (!last || !takesPart(last)) return [first];
  return takesPart(first) ? [first, last] : [last];
}

export function dayIn({ value }: Side): Day | undefined {
  return value === undefined ? undefined : dayAt(value);
}

export function readModel(start: HTMLInputElement, end: Model['end'], options: DatePickerOptions): Model {
  const sides = readSides(start, end, options);
  const [first, last] = sides.flatMap((side) => parseDay(side.input.value) ?? []);
  return {
    start,
    end,
    sides,
    options,
    language: languageOf(start),
    chosen: first === undefined ? undefined : [first, Math.max(first, last ?? first)],
    limits: [dayAt(sides[0].bounds[0]), dayAt((sides[1] ?? sides[0]).bounds[1])],
    closedSpans: options.disabledDates.map((span) => span.split('/').map(parseDay) as Span),
  };
}

export function firstWeekdayIn({ options, language }: Model): number {
  return options.firstDay > 0 ? options.firstDay : firstWeekdayOf(new Intl.Locale(language));
}

export function freeSides({ sides }: Model): Side[] {
  return sides.filter(({ isLocked }) => !isLocked);
}

export function describe([first, last]: Span, language: string): string {
  return first === last ? nameOf(first, language) : formatOf(language, FULL).formatRange(dateOf(first), dateOf(last));
}

/** Sets both fields before either tells the page, so that no listener sees half a range. */
export function write({ sides }: Model, choice: Choice): void {
  const changes = sides.flatMap((side, index) => {
    const { input, isLocked, value } = side;
    // A date that is half typed has no value, and is cleared all the same.
    const differs = choice[index] !== value || (choice.length === 0 && input.validity.badInput);
    return differs && !isLocked ? { input, text: textFor(side, choice[index]) } : [];
  });
  for (const { input, text } of changes) setValue(input, text);
  // Once more, as a framework that hears of the start puts its own value back into the end.
  for (const { input, text } of changes) enterValue(input, text);
}
