import fc from 'fast-check';
import { expect, test } from '../../support/fixtures.js';
import { day, daysOf, field, pasteInto } from './support.js';

const two = (number) => String(number).padStart(2, '0');
const march = fc.integer({ min: 1, max: 31 }).map((date) => `2027-03-${two(date)}`);
const clock = fc.tuple(fc.nat(23), fc.constantFrom(0, 10, 45, 59)).map((parts) => parts.map(two).join(':'));
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const between = (min, max) => fc.integer({ min, max });

const anyInput = fc.constantFrom('date', 'datetime-local').chain((type) => {
  const moment = (days) => (type === 'date' ? days : fc.tuple(days, clock).map((parts) => parts.join('T')));
  return fc.record({
    type: fc.constant(type),
    value: moment(march),
    min: maybe(moment(march.filter((iso) => iso < '2027-03-16'))),
    max: maybe(moment(march.filter((iso) => iso > '2027-03-13'))),
    step: maybe(type === 'date' ? between(1, 3) : fc.constantFrom('any', 1, 900, 4020, 100_000)),
  });
});

const anyCase = fc.record({
  start: anyInput,
  end: maybe(anyInput),
  options: fc.record({
    min: maybe(fc.tuple(fc.constantFrom('2027-03-02', '2027-03-09'), clock).map((parts) => parts.join(' '))),
    disabledDays: fc.uniqueArray(fc.nat(6), { maxLength: 2 }),
    disabledDates: fc.array(march, { maxLength: 3 }),
    minDays: maybe(between(1, 4)),
    maxDays: maybe(between(4, 9)),
    rangeGaps: fc.boolean(),
  }),
  picks: fc.array(fc.tuple(fc.nat(), clock), { minLength: 6, maxLength: 6 }),
});

/** Runs in the page: picks open days and sets times, and returns what was written and what is wrong with it. */
async function pickAndCheck({ start, end, options, picks }) {
  const inputs = [start, end].filter(Boolean).map((attributes, index) => {
    const input = Object.assign(document.createElement('input'), { id: `f${index}` });
    for (const [name, value] of Object.entries(attributes)) if (value !== null) input.setAttribute(name, value);
    return input;
  });
  const xConfig = JSON.stringify({ ...options, inline: true, months: 1, rangeEnd: end ? '#f1' : null });
  Object.assign(inputs[0].dataset, { xToggle: 'datePicker', xConfig });
  document.querySelector('main').replaceChildren(...inputs);
  await new Promise(queueMicrotask);

  const isClosed = (time) =>
    options.disabledDays.includes(new Date(time).getUTCDay()) ||
    options.disabledDates.includes(new Date(time).toISOString().slice(0, 10));
  function faultOf() {
    const [first, last = first] = inputs.map(({ value }) => Date.parse(value.slice(0, 10)));
    const days = Array.from({ length: (last - first) / 86_400_000 + 1 }, (_, index) => first + index * 86_400_000);
    if (inputs.some((input) => !input.validity.valid)) return 'invalid';
    if ([first, last].some(isClosed)) return 'closed';
    if (inputs[0].value < (options.min ?? '').replace(' ', 'T').slice(0, inputs[0].value.length)) return 'early';
    if (end && (days.length < (options.minDays ?? 1) || days.length > (options.maxDays ?? Infinity))) return 'length';
    return end && !options.rangeGaps && days.some(isClosed) ? 'gap' : '';
  }

  const written = [];
  for (const [number, time] of picks) {
    const open = document.querySelectorAll('[data-oriel-day]:not([aria-disabled])');
    const before = inputs.map(({ value }) => value).join();
    open[number % open.length]?.click();
    if (inputs.map(({ value }) => value).join() === before) continue;
    written.push(faultOf());
    for (const timeField of document.querySelectorAll('[type=time]')) {
      timeField.value = time;
      for (const type of ['input', 'blur']) timeField.dispatchEvent(new Event(type));
      written.push(faultOf());
    }
  }
  return written;
}

test('whatever is picked, the calendar writes a valid value', async ({ page, load }) => {
  await load('');
  let count = 0;
  await fc.assert(
    fc.asyncProperty(anyCase, async (given) => {
      const faults = await page.evaluate(pickAndCheck, given);
      count += faults.length;
      expect(faults.filter(Boolean)).toEqual([]);
    }),
    { seed: 23, numRuns: 60 },
  );
  expect(count).toBeGreaterThan(200);
});

test('what a date field shows is what its form posts, after any sequence', async ({ page, load }) => {
  await load(
    `<form><fieldset>${field('value="2027-03-18" data-x-inline')}</fieldset><button type="reset">Reset</button></form>`,
  );
  const input = page.locator('#date');
  let [value, isDisabled] = ['2027-03-18', false];
  const byPerson = (act) => async (iso) => (isDisabled ? value : act(iso));
  const steps = {
    type: byPerson((iso) => input.fill(iso).then(() => iso)),
    paste: byPerson((iso) => pasteInto(page, '#date', iso.split('-').reverse().join('.')).then(() => iso)),
    pick: byPerson((iso) =>
      day(page, iso)
        .click()
        .then(() => iso),
    ),
    clear: byPerson(() =>
      page
        .getByText('Clear')
        .click()
        .then(() => ''),
    ),
    assign: (iso) => input.evaluate((element, text) => (element.value = text), iso),
    reset: () =>
      page
        .getByText('Reset')
        .click()
        .then(() => '2027-03-18'),
    async disable() {
      isDisabled = await page.locator('fieldset').evaluate((fieldset) => (fieldset.disabled = !fieldset.disabled));
      return value;
    },
  };
  const sequence = fc.sample(fc.tuple(fc.constantFrom(...Object.keys(steps)), march), { seed: 23, numRuns: 36 });
  for (const [name, iso] of sequence) {
    value = await steps[name](iso);
    await expect.poll(() => daysOf(page, '[aria-selected]'), name).toEqual(value === '' ? [] : [value]);
    await expect(page.locator('.Calendar[inert]')).toHaveCount(Number(isDisabled));
    expect(await input.evaluate(({ form }) => new FormData(form).get('date')), name).toBe(isDisabled ? null : value);
  }
});
