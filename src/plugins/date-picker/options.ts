import { positionSchema } from '../../behaviors/overlays/position.js';
import { flag, many, type Option, type Options, text, words } from '../../core/options.js';
import { type Reading, readNumber } from '../../core/printed.js';
import { DAY_LENGTH, toIso, toIsoMoment } from './days.js';
import type { Dialect } from './printed-date.js';
import { readSpans } from './printed-spans.js';

/** 0 stands for "not given". */
function upTo(most: number): Option<number> {
  return {
    fallback: 0,
    allowed: `1 to ${most}`,
    parse(text, reading) {
      const number = readNumber(text, reading) ?? 0;
      return Number.isInteger(number) && number >= 1 && number <= most ? number : undefined;
    },
  };
}

const dayCount: Option<number> = { ...upTo(Infinity), allowed: 'a number of days' };

/** Ruby, PHP and JavaScript count Sunday as 0. */
const weekday: Option<number> = {
  fallback: 0,
  allowed: '1 (Monday) to 7',
  parse: (text) => (text === '0' ? 7 : upTo(7).parse(text)),
};

function dialectOf(reading: Reading | undefined): Dialect {
  return { language: reading?.language() ?? 'en', complain: (cause) => reading?.complain(cause) };
}

/** A day or moment in ISO form, however it was printed. */
export const limit: Option<string> = {
  fallback: '',
  allowed: 'YYYY-MM-DD, today or today+30',
  parse(text, reading) {
    if (text === '') return text;
    const [date, ...others] = new Set(readSpans(text, dialectOf(reading)).flat());
    if (!date || others.length > 0) return undefined;
    return date.time === undefined ? toIso(date.day) : toIsoMoment(date.day * DAY_LENGTH + date.time);
  },
};

/** Each as `first/last` in ISO form. */
const spans: Option<string[]> = {
  fallback: [],
  allowed: 'YYYY-MM-DD days and first/last spans',
  parse: (text, reading) =>
    readSpans(text, dialectOf(reading)).map((span) => span.map(({ day }) => toIso(day)).join('/')),
};

export const schema = {
  ...positionSchema,
  /** Beside the input's own `min` and `max`, which cannot say `today`. */
  min: limit,
  max: limit,
  disabledDates: spans,
  disabledDays: many(weekday),
  firstDay: weekday,
  months: upTo(12),
  rangeEnd: text(),
  minDays: dayCount,
  maxDays: dayCount,
  rangeGaps: flag(true),
  presets: text(),
  inline: flag(false),
  label: words('Choose date'),
  changeLabel: words('Change date, {date}'),
  previousLabel: words('Previous month'),
  nextLabel: words('Next month'),
  monthLabel: words('Month'),
  yearLabel: words('Year'),
  todayLabel: words('Today'),
  clearLabel: words('Clear'),
  timeLabel: words('Time'),
  startTimeLabel: words('Start time'),
  endTimeLabel: words('End time'),
  doneLabel: words('Done'),
  keysMessage: words('Arrow keys move between days'),
  startMessage: words('From {date}. Choose the last day'),
  unavailableMessage: words('This day is not available.'),
  timeMessage: words('This time is not available.'),
  orderMessage: words('The end cannot be before the start.'),
  minDaysMessage: words('The number of days must be at least {count}.'),
  maxDaysMessage: words('The number of days cannot be more than {count}.'),
  gapMessage: words('A day in between is not available.'),
  pasteMessage: words('What was pasted is not a date.'),
};

export type DatePickerOptions = Options<typeof schema>;
