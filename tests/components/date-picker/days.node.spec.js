import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import * as days from '../../../src/plugins/date-picker/days.ts';
import { firstWeekdayOf } from '../../../src/plugins/date-picker/locale.ts';
import { readSpan } from '../../../src/plugins/date-picker/printed-spans.ts';

const EPOCH = Temporal.PlainDate.from('1970-01-01');
const plain = (day) => EPOCH.add({ days: day });
const between = (...ends) => {
  const [min, max] = ends.map((iso) => EPOCH.until(iso).days);
  return fc.integer({ min, max });
};
const anyDay = fc.oneof(
  between('0012-01-01', '9988-12-31'),
  between('1895-01-01', '2105-12-31'),
  between('0012-01-01', '0110-01-01'),
);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 17, numRuns: 500 });

test('days, their text and their weekdays agree with Temporal', () => {
  holds(anyDay, (day) => {
    const date = plain(day);
    expect([days.toIso(day), days.parseDay(`${date}`), days.parseDay(`${date}T23:59`), days.weekdayOf(day)]).toEqual([
      `${date}`,
      day,
      day,
      date.dayOfWeek,
    ]);
  });
});

test('adding months agrees with Temporal, also into shorter ones', () => {
  holds(anyDay, fc.integer({ min: -120, max: 120 }), fc.boolean(), (some, months, isLast) => {
    const day = isLast ? some + plain(some).daysInMonth - plain(some).day : some;
    expect(days.toIso(days.addMonths(day, months))).toBe(`${plain(day).add({ months })}`);
  });
});

test("a month's grid is six whole weeks from the last first weekday before it", () => {
  holds(anyDay, fc.integer({ min: 1, max: 7 }), (day, firstWeekday) => {
    let first = plain(day).with({ day: 1 });
    while (first.dayOfWeek !== firstWeekday) first = first.subtract({ days: 1 });
    const weekFrom = (week) => [0, 1, 2, 3, 4, 5, 6].map((offset) => `${first.add({ weeks: week, days: offset })}`);
    expect(days.weeksOf(day, firstWeekday).map((week) => week.map(days.toIso))).toEqual(
      [0, 1, 2, 3, 4, 5].map(weekFrom),
    );
  });
});

test('text that names no day or span is refused', () => {
  const wrong = [
    '',
    '2027-02-29',
    '2027-13-01',
    '04/03/2027',
    '18.03.27',
    'today+',
    '2027-03-02/2027-03-01',
    '2027-03-01/',
    'today/today/today',
  ];
  const read = (text) => readSpan(text, { language: 'en' });
  expect(wrong.filter(read)).toEqual([]);
  expect(read('2028-02-29/2028-03-01').map(({ day }) => days.toIso(day))).toEqual(['2028-02-29', '2028-03-01']);
});

test('a date in numbers may have the abbreviations of its language', () => {
  for (const [language, text] of Object.entries({ bg: '4.09.1948 г.', pl: '04.09.1948 r.', vi: '4 thg 9, 1948' })) {
    expect(readSpan(text, { language, isPersonal: true })?.[0].day, text).toBe(days.parseDay('1948-09-04'));
  }
});

test('without week data, every region starts its week as CLDR has it', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const locales = letters.flatMap((one) => letters.map((other) => new Intl.Locale(`es-${one}${other}`)));
  const differing = [...locales, new Intl.Locale('en'), new Intl.Locale('fa')].filter(
    (locale) => firstWeekdayOf({ maximize: () => locale.maximize() }) !== firstWeekdayOf(locale),
  );
  expect(differing.map(String)).toEqual([]);
});
