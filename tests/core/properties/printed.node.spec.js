import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { listOf, number } from '../../../src/core/options.ts';
import { schema } from '../../../src/plugins/date-picker/options.ts';
import { size } from '../../../src/plugins/file-drop/size.ts';
import { read } from '../printers/read.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 23, numRuns: 400 });

const LANGUAGES = fc.constantFrom(
  ...'en-US en-GB de fr es pt-BR it nl pl cs ru uk tr sv fi hu ja zh ko ar he hi'.split(' '),
);
const anyDate = fc.date({ min: new Date('1900-01-01'), max: new Date('2199-12-31'), noInvalidDate: true });
const isoOf = (date) => date.toISOString().slice(0, 10);
const styled = (style) => (date, language) =>
  date.toLocaleDateString(language, { ...style, timeZone: 'UTC', calendar: 'gregory' });

const DATE_FORMS = [
  isoOf,
  (date) => date.toISOString(),
  (date) => date.toISOString().slice(0, 19).replace('T', ' '),
  (date) => date.toUTCString(),
  (date) => date.toUTCString().slice(0, 16),
  (date) => `datetime.date(${isoOf(date).split('-').map(Number).join(', ')})`,
  (date) => isoOf(date).split('-').reverse().join('.'),
  styled({ dateStyle: 'long' }),
];

const LIST_FORMS = [
  ...[' ', ',', ', ', '; ', '\n'].map((separator) => (items) => items.join(separator)),
  (items) => JSON.stringify(items),
  (items) => JSON.stringify(Object.fromEntries(items.map((item, index) => [index * 2 + 1, item]))),
  (items) => `[${items.map((item) => `'${item}'`).join(', ')}]`,
  ...['[*]', '(*,)', '{*}', '#<Set: {*}>', '<QuerySet [*]>', 'frozenset({*})', 'dict_keys([*])'].map(
    (frame) => (items) => frame.replace('*', items.join(', ')),
  ),
];

test('a list of days, written out in any supported way, reads back the same', () => {
  const forms = [fc.constantFrom(...DATE_FORMS), fc.constantFrom(...LIST_FORMS)];
  holds(fc.array(anyDate, { maxLength: 5 }), ...forms, LANGUAGES, (dates, writeDate, writeList, language) => {
    const text = writeList(dates.map((date) => writeDate(date, language)));
    const value = dates.map((date) => `${isoOf(date)}/${isoOf(date)}`);
    expect(read(schema.disabledDates, text, language), text).toEqual({ value });
  });
});

test('good days outlive a bad entry, which is complained of', () => {
  const parts = [
    fc.array(anyDate, { minLength: 1, maxLength: 4 }),
    fc.nat(4),
    fc.constantFrom('None', 'nil', 'null', '2027-02-30'),
  ];
  const forms = [fc.constantFrom(...DATE_FORMS), fc.constantFrom(...LIST_FORMS)];
  holds(...parts, ...forms, LANGUAGES, (dates, place, bad, writeDate, writeList, language) => {
    const text = writeList(dates.map((date) => writeDate(date, language)).toSpliced(place, 0, bad));
    const value = dates.map((date) => `${isoOf(date)}/${isoOf(date)}`);
    expect(read(schema.disabledDates, text, language), text).toEqual({ value, complaint: expect.any(String) });
  });
});

test('lists of weekdays and of words read back the same', () => {
  const words = ['click', 'hover', 'top-start'];
  holds(fc.array(fc.nat(7)), fc.subarray(words), fc.constantFrom(...LIST_FORMS), (days, some, writeList) => {
    expect(read(schema.disabledDays, writeList(days))).toEqual({ value: days.map((day) => day || 7) });
    expect(read(listOf(words, []), writeList(some))).toEqual({ value: some });
  });
});

test('a number in any language reads back the same, or is called ambiguous', () => {
  const anyNumber = fc.oneof(
    fc.integer(),
    fc.nat(99_999),
    fc.nat(999_999).map((cents) => cents / 100),
  );
  holds(anyNumber, LANGUAGES, (value, language) => {
    const text = value
      .toLocaleString(language, { numberingSystem: 'latn' })
      .replace(/\p{Cf}/gu, '')
      .replace('−', '-');
    const doubt = { value: undefined, complaint: 'the sign may stand for thousands or for a fraction' };
    const isInDoubt = /^-?\d{1,3}\.\d\d[1-9]$/.test(text);
    expect(read(number(0), text, language), text).toEqual(isInDoubt ? doubt : { value });
    expect(read(number(0), String(value), language)).toEqual({ value });
  });
});

test('one sign before three digits is read only where the language and the digits agree', () => {
  const cases = [
    ['10.000', 'de', 10_000],
    ['10.000', 'en', undefined],
    ['1.125', 'en', 1.125],
    ['1,024', 'en', 1024],
    ['1,024', 'de', undefined],
    ['0.500', 'de', 0.5],
  ];
  expect(cases.map(([text, language]) => [text, language, read(number(0), text, language).value])).toEqual(cases);
});

test('sizes', () => {
  const cases = [
    ['2 MiB', 'en', 2_097_152],
    ['2M', 'en', 2_000_000],
    ['1.5GB', 'en', 1_500_000_000],
    ['2,5 Mio', 'fr', 2_621_440],
    ['2,5 МБ', 'ru', 2_500_000],
    ['2.097.152', 'de', 2_097_152],
    ['500 bytes', 'en', 500],
    ['2 miles', 'en', undefined],
    ['-2 MB', 'en', undefined],
    ['MB', 'en', undefined],
  ];
  expect(cases.map(([text, language]) => [text, language, read(size, text, language).value])).toEqual(cases);
});
