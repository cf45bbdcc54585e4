import { positionSchema } from '../../behaviors/overlays/position.js';
import { flag, type Option, type Options, text, words } from '../../core/options.js';
import { parseDay, parseSpan } from './days.js';

/** 0 stands for "not given". */
function upTo(most: number): Option<number> {
  return {
    fallback: 0,
    allowed: `1 to ${most}`,
    parse: (text) => (/^[1-9]\d*$/.test(text) && Number(text) <= most ? Number(text) : undefined),
  };
}

/** Separated by commas or spaces, or printed as a template prints an array. */
function many<Value>(allowed: string, parseOne: (text: string) => Value | undefined): Option<Value[]> {
  return {
    fallback: [],
    allowed,
    parse(text) {
      const values = (text.match(/[^\s,[\]"']+/g) ?? []).map(parseOne);
      return values.includes(undefined) ? undefined : (values as Value[]);
    },
  };
}

const weekday = upTo(7);

const limit: Option<string> = {
  fallback: '',
  allowed: 'YYYY-MM-DD, today or today+30',
  parse: (text) => (text === '' || parseDay(text) !== undefined ? text : undefined),
};

export const schema = {
  ...positionSchema,
  /** Beside the input's own `min` and `max`, which cannot say `today`. */
  min: limit,
  max: limit,
  disabledDates: many('YYYY-MM-DD days and first/last spans', (text) => (parseSpan(text) ? text : undefined)),
  disabledDays: many('1 (Monday) to 7', weekday.parse),
  firstDay: weekday,
  months: upTo(12),
  rangeEnd: text(),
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
  keysMessage: words('Arrow keys move between days'),
  startMessage: words('From {date}. Choose the last day'),
  unavailableMessage: words('This day is not available.'),
  orderMessage: words('The end cannot be before the start.'),
};

export type DatePickerOptions = Options<typeof schema>;
