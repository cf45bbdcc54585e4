// Dates are calendar days, never instants. Only `today` knows of a time zone.

/** The number of days since 1 January 1970. */
export type Day = number;

export type Span = [first: Day, last: Day];

/** What a clock and a calendar read, as an input's `valueAsNumber`: milliseconds since that day's midnight. */
export type Moment = number;

export const DAY_LENGTH = 86_400_000;

/** The day's midnight in UTC. Read it with UTC methods only. */
export function dateOf(day: Day): Date {
  return new Date(day * DAY_LENGTH);
}

/** `month` counts from 0. It and `date` may overflow into the next or previous unit. */
export function dayOf(year: number, month: number, date: number): Day {
  // `Date.UTC` would read the year 26 as 1926.
  return new Date(0).setUTCFullYear(year, month, date) / DAY_LENGTH;
}

export function partsOf(day: Day): [year: number, month: number, date: number] {
  const date = dateOf(day);
  return [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
}

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth(), now.getDate());
}

export function toIso(day: Day): string {
  return dateOf(day).toISOString().slice(0, 10);
}

/** The day of an input's value, or of other text that Oriel wrote. */
export function parseDay(iso: string): Day | undefined {
  const day = Date.parse(iso.slice(0, 10)) / DAY_LENGTH;
  return /^\d{4}-/.test(iso) && !Number.isNaN(day) ? day : undefined;
}

export function dayAt(moment: Moment): Day {
  return Math.floor(moment / DAY_LENGTH);
}

/** From a day's first millisecond to its last. */
export function hoursOf(day: Day): [first: Moment, last: Moment] {
  return [day * DAY_LENGTH, (day + 1) * DAY_LENGTH - 1];
}

/** As a `datetime-local` input writes it, without seconds that are zero. */
export function toIsoMoment(moment: Moment): string {
  return new Date(moment).toISOString().replace(/(:00)?\.000Z|Z/, '');
}

export function isWithin(day: Day, [first, last]: Span): boolean {
  return day >= first && day <= last;
}

export function clamp(day: Day, [first, last]: Span): Day {
  return Math.max(first, Math.min(day, last));
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: Day): number {
  return ((dateOf(day).getUTCDay() + 6) % 7) + 1;
}

export function startOfWeek(day: Day, firstWeekday: number): Day {
  return day - ((weekdayOf(day) - firstWeekday + 7) % 7);
}

export function startOfMonth(day: Day, monthsLater = 0): Day {
  const [year, month] = partsOf(day);
  return dayOf(year, month + monthsLater, 1);
}

/** The same date in another month, or the last of a month that is too short for it. */
export function addMonths(day: Day, months: number): Day {
  return Math.min(startOfMonth(day, months) + day - startOfMonth(day), startOfMonth(day, months + 1) - 1);
}

/** `length` numbers in a row. */
export function countFrom(first: number, length: number): number[] {
  return Array.from({ length }, (_, index) => first + index);
}

/** The six weeks that hold a day's month. Always six, so that a calendar keeps its height. */
export function weeksOf(day: Day, firstWeekday: number): Day[][] {
  const first = startOfWeek(startOfMonth(day), firstWeekday);
  return countFrom(0, 6).map((week) => countFrom(first + week * 7, 7));
}
