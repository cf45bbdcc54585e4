// Reads one day or moment as a server prints it or a person writes it. A clock counts as it reads, whatever its zone.
import { countFrom, dateOf, type Day, dayOf, partsOf, today } from './days.js';
import { formatOf } from './locale.js';
import { keyOf, namesIn } from './names.js';

export interface PrintedDate {
  day: Day;
  /** Milliseconds since midnight, if a time is given. */
  time?: number;
}

export interface Dialect {
  language: string;
  /** Whether a person wrote it, whose `04/03/2027` is sure to be in their language's order. */
  isPersonal?: boolean;
  complain(cause: string): void;
}

const WORD = String.raw`[\p{L}\p{M}]`;
const WORDS = String.raw`[^\d,;/]{3,24}`;

/** Where a language ends a date with a suffix or an abbreviation: `2027-yil`, `4a`, `2027 г.` */
const ENDING = String.raw`(?:-?${WORD}+| \p{L}\.)?`;

const SHAPES = [
  String.raw`today(?:[+-]\d{1,5})?`,
  String.raw`\d{4}(?<sign>[-/.]) ?\d\d?\k<sign> ?\d\d?`,
  String.raw`\d\d?(?<mark>[-/.]) ?\d\d?\k<mark> ?\d{4}(?: \p{L}\.)?`,
  String.raw`\d\d?${WORDS}(?:[,\u060c] )?\d{4}(?!-\d)${ENDING}`,
  String.raw`${WORD}+\.? \d\d?(?:st|nd|rd|th)?,? \d{4}`,
  String.raw`\d{4}${WORDS}\d\d?(?:(?<=gada \d+)\. ${WORD}+|${ENDING})`,
];

/** `14:05:00.0` or `14.05`; and Django's `2 p.m.`, `noon` and `midnight`. */
const DIGITS = String.raw`\d\d?[:.]\d\d(?::\d\d(?:\.\d+)?)?(?!\.?\d)|\d\d?(?= ?[ap]\.?m\b)|noon|midnight`;

/** A word beside a time names a half of the day or a zone, unless it belongs to the next entry. */
const BEFORE = String.raw`(?<= )${WORD}+ ?`;
const AFTER = String.raw` ?(?!to |none|nil|null|today)${WORD}(?:${WORD}|\.(?!\.))*(?!${WORD}|\.? \d+,? \d{4})`;
const OFFSET = String.raw` ?[+-]\d\d:?\d\d\b(?: \([^)]*\))?`;
const TIME = String.raw`[^\d/]{1,10}?(?<before>${BEFORE})?(?<clock>${DIGITS})(?<after>${AFTER})?(?:${OFFSET})?`;

/** Finds the dates in text that `simplify` has been through. */
export const DATES = new RegExp(
  String.raw`(?<![\d\p{L}\p{M}])(?<date>${SHAPES.join('|')})(?!\d)(?:\.(?!\.))?(?:${TIME})?`,
  'gu',
);

function fromPython(_call: string, numbers: string): string {
  const [year, month, date, ...clock] = numbers.match(/\d+/g) ?? [];
  const time = clock.slice(0, 3).map((part) => part.padStart(2, '0'));
  return `${year}-${month}-${date} ${time.join(':')}`;
}

/**
 * Lower case, with plain digits and spaces. What has a grammar of its own becomes numbers: Python's `repr`, PHP's
 * `DateTime` in JSON, Chinese, Japanese and Korean, Vietnamese, and Carbon's period.
 */
export function simplify(text: string, language: string): string {
  const digitOf = (digit: string): string =>
    String(countFrom(0, 10).find((number) => number.toLocaleString(language) === digit) ?? digit);
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[^\P{Nd}\d]/gu, digitOf)
    .replace(/datetime\.date(?:time)?\(([\d, ]+)(?:tzinfo=.*?\)+|\))/g, fromPython)
    .replace(/\{"date":"([^"]*)"[^}]*\}/g, '$1')
    .replace(/(\d+)[年년] ?(\d+)[月월] ?(\d+)[日일]/g, '$1-$2-$3 ')
    .replace(/(\d+:\d+ )?(?:ngày )?(\d+) (?:tháng|thg) (\d+),? (?:năm )?(\d+)/g, '$2.$3.$4 $1')
    .replace(/^every 1 day /, '')
    .replace(/\s*\n\s*/g, ', ')
    .replace(/\s+/g, ' ');
}

/** Whether `04/03/2027` starts with its day, if that can be known. No language puts the month first among dots. */
function isDayFirst(text: string, first: number, second: number, dialect: Dialect): boolean | undefined {
  if (text.includes('.') || first > 12 || first === second) return true;
  if (second > 12) return false;
  const parts = formatOf(dialect.language, {}).formatToParts(dateOf(0));
  const isOwnForm = dialect.language !== 'en' && text.includes(parts[1]?.value.at(-1) ?? '');
  const lead = parts.find(({ type }) => type !== 'literal')?.type;
  if ((dialect.isPersonal === true || isOwnForm) && lead !== 'year') return lead === 'day';
  dialect.complain(`${text} may have its day or its month first`);
  return undefined;
}

function monthIn(text: string, { language, complain }: Dialect): number | undefined {
  const { months } = namesIn(language);
  const words = text.split(/[\s\d-]+/).map(keyOf);
  // Hebrew joins "in" to the month.
  const keys = [keyOf(text), ...words, ...words.map((word) => word.replace(/^ב/, ''))];
  const month = keys.map((key) => months.get(key) ?? NaN).find((number) => number > 0);
  if (month === undefined) complain(`${text} names no month of lang="${language}"`);
  return month;
}

function readDay(text: string, dialect: Dialect): Day | undefined {
  if (text.startsWith('today')) return today() + Number(text.slice('today'.length));
  const year = Number(/\d{4}/.exec(text));
  const [first = 0, second] = (text.replace(/\d{4}/, '').match(/\d+/g) ?? []).map(Number);
  let [month, date] = [first, second ?? first];
  if (second === undefined) {
    month = monthIn(text, dialect) ?? NaN;
  } else if (!/^\d{4}/.test(text)) {
    const isSwapped = isDayFirst(text, first, second, dialect);
    if (isSwapped === undefined) return undefined;
    if (isSwapped) [month, date] = [second, first];
  }
  const day = dayOf(year, month - 1, date);
  if (year > 0 && String(partsOf(day)) === String([year, month - 1, date])) return day;
  dialect.complain(`there is no ${text}`);
  return undefined;
}

function readTime(clock: string, before: string, after: string, dialect: Dialect): number | undefined {
  const digits = clock.replace('noon', '12:00').replace('midnight', '0:00');
  const [hour = 0, minute = 0, second = 0] = digits
    .replace(/^(\d+)\./, '$1:')
    .split(':')
    .map(Number);
  const words = [before, after].map(keyOf).filter((word) => word !== '');
  const half = words.map((word) => namesIn(dialect.language).halves.get(word)).find((hours) => hours !== undefined);
  // A zone, as `Z` or `CEST`, is not the name of a half of the day.
  const isUnsure = half === undefined && hour <= 12 && !/^(|z|utc|msk|uhr|[a-z]{2,4}t)$/.test(keyOf(after));
  if (isUnsure || hour > 23 || minute > 59 || second >= 60) {
    dialect.complain(`the time ${clock}${after} is not understood`);
    return undefined;
  }
  const hours = half === undefined || hour > 12 ? hour : (hour % 12) + half;
  return (hours * 60 + minute) * 60_000 + Math.floor(second * 1000);
}

/** Reads a match of `DATES`. A day outlives a time that cannot be read. */
export function readDate({ groups = {} }: RegExpMatchArray, dialect: Dialect): PrintedDate | undefined {
  const { date = '', clock, before = '', after = '' } = groups;
  const day = readDay(date, dialect);
  if (day === undefined) return undefined;
  return { day, time: clock === undefined ? undefined : readTime(clock, before, after, dialect) };
}
