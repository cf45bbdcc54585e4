// Reads any number of days and spans from one text. Whatever else stands in it is complained of.
import { unwrapList } from '../../core/printed.js';
import { keyOf, namesIn } from './names.js';
import { DATES, type Dialect, type PrintedDate, readDate, simplify } from './printed-date.js';

/** One date is a span that ends where it starts. */
export type PrintedSpan = [first: PrintedDate, last: PrintedDate];

const LINK = /^(\/|\.\.\.?|-|–|to)$/;

/** What stands between two dates, without separators and without the weekday that may lead the second. */
function wordsIn(gap: string, language: string): string {
  const isFiller = (word: string): boolean => word === 'from' || namesIn(language).weekdays.has(keyOf(word));
  return gap
    .replace(/[\p{L}\p{M}]+(-\p{L}+)?\.?/gu, (word) => (isFiller(word) ? '' : word))
    .replace(/[\s,،、;:|{}]+/g, ' ')
    .trim();
}

export function readSpans(given: string, dialect: Dialect): PrintedSpan[] {
  const text = unwrapList(simplify(given, dialect.language));
  const spans: PrintedSpan[] = [];
  /** The last span, while it is one date that a link can extend. */
  let open: PrintedSpan | undefined;
  let position = 0;
  for (const match of text.matchAll(DATES)) {
    const gap = wordsIn(text.slice(position, match.index), dialect.language);
    position = match.index + match[0].length;
    const date = readDate(match, dialect);
    if (date && open && LINK.test(gap) && date.day >= open[0].day) {
      // Ruby's three dots leave the last day out.
      open[1] = gap === '...' ? { day: date.day - 1 } : date;
      open = undefined;
      continue;
    }
    if (LINK.test(gap)) dialect.complain('a span needs a first day and a later one');
    else if (gap !== '') dialect.complain(`${gap} is not a date`);
    open = date && [date, date];
    if (open) spans.push(open);
  }
  const rest = wordsIn(text.slice(position), dialect.language);
  if (rest !== '') dialect.complain(`${rest} is not a date`);
  return spans.filter(([first, last]) => first.day <= last.day);
}

/** The one span of a text that holds nothing else. */
export function readSpan(text: string, dialect: Omit<Dialect, 'complain'>): PrintedSpan | undefined {
  let isSound = true;
  const spans = readSpans(text, { ...dialect, complain: () => (isSound = false) });
  return isSound && spans.length === 1 ? spans[0] : undefined;
}
