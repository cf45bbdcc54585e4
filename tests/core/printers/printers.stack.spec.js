// Oriel's readers, in the browser, on what the real frameworks print.
import { execFileSync } from 'node:child_process';
import { withPython } from '../../apps/stacks/python.js';
import { expect, test } from '../../support/fixtures.js';

const MEANT = {
  day: '2027-03-04',
  moment: '2027-09-04T14:05',
  days: ['2027-03-04/2027-03-04', '2027-11-14/2027-11-14'],
  span: ['2027-03-04/2027-11-14'],
  weekdays: [6, 7],
  number: 10_000,
  bytes: 2_621_440,
  size: 2_500_000,
};

/** All of these must be read. In any other language, a print may be refused with a warning, but never misread. */
const LANGUAGES =
  'en en-us en-gb ar cs da de es fi fr he id it ja ko nb nl pl pt pt-br ru sv tr uk vi zh-hans zh-hant'.split(' ');

/** Runs in the page. */
function readAll(prints) {
  const [dates, files] = [Oriel.DatePicker.options, Oriel.FileDrop.options];
  const options = {
    day: dates.min,
    moment: dates.min,
    days: dates.disabledDates,
    span: dates.disabledDates,
    weekdays: dates.disabledDays,
    number: files.maxFiles,
    bytes: files.maxSize,
    size: files.maxSize,
  };
  return prints.map(([language, kind, text]) => {
    let isWarned = false;
    const value = options[kind].parse(text.trim(), { language: () => language, complain: () => (isWarned = true) });
    return { language, kind, text, value, isWarned: isWarned || value === undefined };
  });
}

for (const [name, program, file] of [
  ['Django', 'python3', 'print_django.py'],
  ['Rails', 'ruby', 'print_rails.rb'],
  ['Laravel', 'php', 'print_laravel.php'],
]) {
  test(`days, moments, lists, numbers and sizes are read as ${name} prints them`, async ({ page, load }) => {
    const prints = JSON.parse(execFileSync(program, [`tests/core/printers/${file}`], { env: withPython }));
    expect(prints.length).toBeGreaterThan(50);
    await load('');
    const faults = (await page.evaluate(readAll, prints)).filter(({ language, kind, text, value, isWarned }) => {
      // Django's Hebrew has a unit that browsers do not know.
      if (isWarned && language === 'he' && kind === 'size') return false;
      if (isWarned) return LANGUAGES.includes(language.toLowerCase());
      // Only Django's French says that its megabytes are binary.
      return String(value) !== String(text.endsWith('Mio') ? MEANT.bytes : MEANT[kind]);
    });
    expect(faults.map((fault) => JSON.stringify(fault))).toEqual([]);
  });
}
