// The words that languages have for months, weekdays and the halves of the day.
import { countFrom, dateOf, dayOf } from './days.js';
import { formatOf } from './locale.js';

export interface Names {
  /** From 1. Also by the first three or more letters, as servers shorten names in their own ways. */
  months: Map<string, number>;
  weekdays: Set<string>;
  /** The hours that `am`, `pm` and their like add. */
  halves: Map<string, number>;
}

const NOON = 43_200_000;
const WIDTHS = ['long', 'short'] as const;

const namesByLanguage = new Map<string, Names>();

/** Only the letters, in lower case, without the accents and Arabic hamzas on which writers differ. */
export function keyOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0653-\u0655]|[^\p{L}\p{M}]/gu, '');
}

function partOf(type: string, date: Date, language: string, style: Intl.DateTimeFormatOptions): string {
  const parts = formatOf(language, style).formatToParts(date);
  return keyOf(parts.find((part) => part.type === type)?.value ?? '');
}

/** A beginning yields to an English name: Ruby's `Mar` is not the Finnish `marraskuu`. */
function monthsIn(language: string, english: Names['months'] = new Map()): Names['months'] {
  const whole: Names['months'] = new Map();
  const beginnings: Names['months'] = new Map();
  for (const number of countFrom(1, 12)) {
    const date = dateOf(dayOf(2001, number - 1, 1));
    // Many languages inflect a month that follows a day.
    const styles = WIDTHS.flatMap((month) => [{ month }, { month, day: 'numeric' } as const]);
    for (const name of styles.map((style) => partOf('month', date, language, style))) {
      whole.set(name, (whole.get(name) ?? number) === number ? number : NaN);
      for (const length of countFrom(3, name.length - 2)) {
        const beginning = name.slice(0, length);
        beginnings.set(beginning, (beginnings.get(beginning) ?? number) === number ? number : NaN);
      }
    }
  }
  return new Map([...beginnings, ...english, ...whole]);
}

/** A language's names, beside the English ones that Ruby and JavaScript print in any language. */
export function namesIn(language: string): Names {
  const known = namesByLanguage.get(language);
  if (known) return known;
  const english = language === 'en' ? undefined : namesIn('en');
  const weekdays = countFrom(0, 7).flatMap((day) =>
    WIDTHS.map((weekday) => partOf('weekday', dateOf(day), language, { weekday })),
  );
  const halves = [0, 1].map(
    (half) =>
      [partOf('dayPeriod', new Date(half * NOON), language, { hour: 'numeric', hour12: true }), half * 12] as const,
  );
  const names = {
    months: monthsIn(language, english?.months),
    weekdays: new Set([...(english?.weekdays ?? []), ...weekdays]),
    halves: new Map([...(english?.halves ?? []), ...halves]),
  };
  namesByLanguage.set(language, names);
  return names;
}
