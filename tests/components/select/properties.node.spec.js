import fc from 'fast-check';
import { readList } from '../../../dist/esm/behaviors/lists/pasted.js';
import { expect, settled, test } from '../../support/fixtures.js';
import { paste, selectOf, triggerOf } from './support.js';

const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns,
  endOnFailure: true,
  includeErrorInReport: true,
});

const textOf = (characters) =>
  fc
    .string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 12 })
    .map((text) => text.replace(/ +/g, ' ').trim())
    .filter((text) => text !== '');
const LETTERS = "abZé東1 .-'";
const plain = textOf(LETTERS);
const surnameFirst = fc.tuple(plain, plain).map((names) => names.join(', '));
const anything = textOf(`${LETTERS},;"@`);
const address = fc.tuple(textOf('ab.'), textOf('xy')).map(([user, host]) => `${user}@${host}.org`);
const mailbox = fc.tuple(surnameFirst, address).map(([name, at]) => `"${name}" <${at}>`);
const quote = (item) => `"${item.replaceAll('"', '""')}"`;

/** For each way of writing a list: the items that it can hold, what parts them, and how each is written. */
const WAYS = {
  typed: [plain, [',', ', ', '、', '，', '، ', ',\n']],
  'cells and lines': [fc.oneof(plain, surnameFirst), ['\n', '\r\n', '\r', '\t', '\n\n', ';', '; ']],
  bullets: [fc.oneof(plain, surnameFirst), ['\n'], (item) => `•\t${item}`],
  quoted: [anything, [',', ', ', ';', '\t', '\r\n'], quote],
  recipients: [fc.oneof(address, mailbox), [', ', '; ', ',\r\n ', '\n']],
};

for (const [way, [item, separators, write = String]] of Object.entries(WAYS)) {
  test(`a list reads back the same: ${way}`, () => {
    const list = fc.array(item, { minLength: 2, maxLength: 8 });
    const frame = fc.constantFrom(['', ''], ['\ufeff', '\r\n'], ['\n ', ' ']);
    const readsBack = (items, separator, [before, after]) =>
      expect(readList(before + items.map(write).join(separator) + after, () => false)).toEqual(items);
    fc.assert(fc.property(list, fc.constantFrom(...separators), frame, readsBack), seeded(400));
  });
}

test('in CSV, a quoted cell shows that commas separate', () => {
  expect(readList('"Doe, Ann",ash\r\nelm,oak\r\n', () => false)).toEqual(['Doe, Ann', 'ash', 'elm', 'oak']);
});

/** The heights in the list at which a person sees no row. */
function findGaps(listbox) {
  const { left, top, bottom } = listbox.getBoundingClientRect();
  const heights = Array.from({ length: Math.floor((bottom - top - 16) / 12) }, (_, index) => top + 8 + 12 * index);
  return heights.filter((y) => !document.elementFromPoint(left + 40, y).closest('[role=option], .MenuGroup__title'));
}

test('rows are drawn wherever the person can see', async ({ page, load, server }) => {
  const shape = fc.record({
    length: fc.constantFrom(1, 39, 40, 41, 50, 400, 3000),
    origin: fc.constantFrom('options', 'datalist', 7, 45, 500),
    hasGroups: fc.boolean(),
    tallUpTo: fc.constantFrom(0, 60, Infinity),
    disabledUpTo: fc.constantFrom(0, 0, 35),
  });
  const step = fc.oneof(
    fc.tuple(fc.constant('search'), fc.constantFrom('', '1', '0', 'row 2', '39')),
    fc.tuple(fc.constant('key'), fc.constantFrom('PageDown', 'ArrowUp', 'ArrowDown', 'ArrowLeft')),
    fc.tuple(fc.constant('scroll'), fc.constantFrom(0, 0.02, 0.3, 0.7, 1)),
  );
  const listbox = page.getByRole('listbox');
  const acts = {
    search: (text) => page.locator('input:focus').fill(text),
    key: (key) => page.keyboard.press(key),
    scroll: (share) =>
      listbox.evaluateAll((all, to) => all.forEach((one) => (one.scrollTop = one.scrollHeight * to)), share),
  };
  async function isAlwaysFull({ length, origin, hasGroups, tallUpTo, disabledUpTo }, steps) {
    const items = Array.from({ length }, (_, id) => ({
      id,
      text: `Row ${id}`,
      description: id < tallUpTo ? 'Second line' : '',
      disabled: id < disabledUpTo && origin !== 'datalist',
      group: hasGroups ? `Group ${'abc'[Math.floor(id / 30) % 3]}` : '',
    }));
    server.add('/rows', ({ search }) => {
      const { q, page: number } = Object.fromEntries(new URLSearchParams(search));
      const hits = items.filter(({ text }) => text.toLowerCase().includes(q));
      const some = hits.slice((number - 1) * origin, number * origin);
      const results = some.map((item) => (hasGroups ? { text: item.group, children: [item] } : item));
      return JSON.stringify({ results, more: number * origin < hits.length });
    });
    const options = items
      .map(
        ({ text, description, disabled, group }) =>
          `<option data-x-description="${description}" data-x-path="${group}" ${disabled ? 'disabled' : ''}>${text}</option>`,
      )
      .join('');
    const markup = {
      options: selectOf(options, 'data-x-search'),
      datalist: `<input aria-label="Row" list="rows" data-x-toggle="autocomplete"><datalist id="rows">${options}</datalist>`,
    };
    await load(markup[origin] ?? selectOf('', 'data-x-source="/rows"'));
    await page.locator('[role=combobox]').click();
    for (const [name, argument] of [['scroll', 0], ...steps]) {
      await acts[name](argument);
      await settled(page);
      await expect(page.locator('.MenuNotice:not(:empty)')).toHaveCount(0);
      await settled(page);
      const typed = await page.locator('input:focus').inputValue();
      if (items.some(({ text }) => text.toLowerCase().includes(typed)))
        expect(await listbox.evaluate(findGaps), `after ${name} ${argument}`).toEqual([]);
    }
  }
  await fc.assert(fc.asyncProperty(shape, fc.array(step, { minLength: 5, maxLength: 5 }), isAlwaysFull), seeded(10));
});

test('what a field shows is what its form posts', async ({ page, load }) => {
  const word = fc.constantFrom('ash', 'Elm', 'ELM', 'yew', 'oak', 'Acme, Inc.');
  const step = fc.oneof(
    { weight: 3, arbitrary: fc.tuple(fc.constant('type'), word, fc.constantFrom('Enter', ',', 'Tab', 'Escape')) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('paste'), fc.array(word, { minLength: 2, maxLength: 4 })) },
    fc.tuple(fc.constantFrom('clear', 'backspace', 'disable', 'reset')),
  );
  const open = () => page.evaluate(() => Oriel.Select.getInstance('#field').show());
  const acts = {
    async type(text, key) {
      await open();
      await page.keyboard.insertText(text);
      await page.keyboard.press(key);
    },
    async paste(words) {
      await open();
      await paste(page, words.join('\n'));
    },
    async clear() {
      if (await page.getByLabel('Clear').isVisible()) await page.getByLabel('Clear').click();
    },
    backspace: () => page.keyboard.press('Backspace'),
    disable: () => page.locator('fieldset').evaluate((fieldset) => (fieldset.disabled = !fieldset.disabled)),
    reset: () => page.evaluate(() => document.forms[0].reset()),
  };
  function findDifference() {
    const select = document.querySelector('select');
    const tags = [...document.querySelectorAll('.Tag')].map(({ textContent }) => textContent);
    const shown = select.multiple ? tags : [document.querySelector('.SelectTrigger').textContent];
    // A disabled field shows what it will post once it is enabled.
    const values = select.matches(':disabled')
      ? [...select.selectedOptions].map(({ value }) => value)
      : new FormData(select.form).getAll('field');
    const isSound =
      `${shown}` === `${values}` && new Set(shown.map((text) => text.toLowerCase())).size === shown.length;
    return isSound && shown.length <= 4 && !shown.includes('yew') ? undefined : { shown, values };
  }
  async function isAlwaysTheSame(kind, steps) {
    const options = '<option selected>ash</option><option disabled>yew</option><option>Acme, Inc.</option>';
    await load(`<form><fieldset>${selectOf(options, `${kind} data-x-clearable data-x-max="4"`)}</fieldset></form>`);
    await triggerOf(page).focus();
    for (const [name, ...given] of steps) {
      await acts[name](...given);
      await expect.poll(() => page.evaluate(findDifference), `after ${name} ${given}`).toBeUndefined();
    }
  }
  const kind = fc.constantFrom(
    'multiple data-x-chips data-x-create',
    'multiple data-x-chips data-x-search',
    'data-x-create',
  );
  await fc.assert(fc.asyncProperty(kind, fc.array(step, { minLength: 10, maxLength: 10 }), isAlwaysTheSame), seeded(8));
});
