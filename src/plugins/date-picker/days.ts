// Dates are calendar days, never instants. Only `today` knows of a time zone.

/** The number of days since 1 January 1970. */
export type Day = number;

export type Span = [first: Day, last: Day];

const DAY_LENGTH = 86_400_000;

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

/** Reads an ISO day, whatever time follows it, or `today`, `today+30` and `today-6`. */
export function parseDay(text: string): Day | undefined {
  const relative = /^today([+-]\d{1,5})?$/.exec(text);
  if (relative) return today() + Number(relative[1] ?? 0);
  const iso = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(text)?.[0] ?? '';
  const day = Date.parse(iso) / DAY_LENGTH;
  // Some engines take 30 February for a day in March.
  return !Number.isNaN(day) && toIso(day) === iso ? day : undefined;
}

/** Reads `a/b`, or one day as a span of its own. */
export function parseSpan(text: string): Span | undefined {
  const days = text.split('/').map(parseDay);
  const [first, last] = [days[0], days.at(-1)];
  return days.length <= 2 && first !== undefined && last !== undefined && first <= last ? [first, last] : undefined;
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
