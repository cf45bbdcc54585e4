// Other libraries, and the layout around the field.
import { buildSync } from 'esbuild';
import { example, expect, settled, test } from '../../support/fixtures.js';
import { day, field, hasButtonInside, toggleOf } from './support.js';

const BARE = '<input id="day" type="date" aria-label="Day" data-x-toggle="datePicker">';

test('the button stays in a field whose style htmx 2 rewrites as it settles', async ({ page, load, server }) => {
  const form = `<form class="Form" hx-post="/again" hx-swap="outerHTML"><label>Day ${BARE}</label><button>Go</button></form>`;
  server.add('/again', form);
  await load(form, { head: '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>' });
  await page.evaluate(() => addEventListener('htmx:afterSettle', () => (document.title = 'Settled')));
  await page.getByRole('button', { name: 'Go' }).click();
  await expect(page).toHaveTitle('Settled');
  expect(await page.evaluate(hasButtonInside, '#day')).toBe(true);
});

const REACT_RANGE = `
  import { createElement as h, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  function Range() {
    const [from, setFrom] = useState('2027-03-18');
    const [to, setTo] = useState('2027-03-19');
    const date = (id, value, set, more) => h('input', { id, type: 'date', value, onChange: (event) => set(event.target.value), ...more });
    return h('div', null,
      date('from', from, setFrom, { 'data-x-toggle': 'datePicker', 'data-x-range-end': '#to' }),
      date('to', to, setTo),
      h('button', { onClick: () => setFrom('2027-03-01') }, 'First'),
      h('output', null, from + '/' + to));
  }
  createRoot(document.querySelector('main')).render(h(Range));`;

test('React hears both ends of a range, and a setter that is wrapped later still runs', async ({
  page,
  load,
  server,
}) => {
  const [{ text }] = buildSync({
    stdin: { contents: REACT_RANGE, resolveDir: '.' },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles;
  server.add('/range.js', text, { 'content-type': 'text/javascript' });
  await load('', { head: '<script src="/range.js" defer></script>' });
  const pick = async (...days) => {
    await toggleOf(page, 'from').click();
    for (const iso of days) await day(page, iso).click();
  };
  await pick('2027-03-10', '2027-03-12');
  await expect(page.locator('output')).toHaveText('2027-03-10/2027-03-12');
  await page.getByRole('button', { name: 'First' }).click();
  await expect(toggleOf(page, 'from')).toHaveAccessibleName(/March 1\b/);
  await pick('2027-03-10', '2027-03-12');
  await expect(page.locator('output')).toHaveText('2027-03-10/2027-03-12');

  await load(field());
  const recorded = await page.locator('#date').evaluate((input) => {
    const values = [];
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    Object.defineProperty(HTMLInputElement.prototype, 'value', {
      set(value) {
        values.push(value);
        set.call(this, value);
      },
    });
    input.value = '2030-01-02';
    return values;
  });
  expect(recorded).toEqual(['2030-01-02']);
  await expect(toggleOf(page)).toHaveAccessibleName(/January 2, 2030/);
});

test('the button follows a field that stops filling its row', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const narrow = BARE.replace('id="day"', 'class="Input" style="max-width: 400px"');
  await load(
    `${field('style="max-width: 400px"')}<p>${narrow}</p>${field().replace('"Field"', '"Field Field--labelStart"')}`,
  );
  await expect.poll(() => page.evaluate(hasButtonInside, 'input')).toBe(true);
  await page.setViewportSize({ width: 900, height: 640 });
  await expect.poll(() => page.evaluate(hasButtonInside, 'input')).toBe(true);
});

test('in a table row of a Form, the field is level with its neighbours', async ({ page, load }) => {
  await load(
    `<form class="Form"><table class="Table"><tr><td><input aria-label="Name"></td><td>${BARE}</td></tr></table></form>`,
  );
  await expect(toggleOf(page, 'day')).toBeVisible();
  const [name, date] = await page
    .locator('input')
    .evaluateAll((inputs) => inputs.map((one) => one.getBoundingClientRect().top));
  expect(Math.abs(name - date)).toBeLessThanOrEqual(1);
});

test('nothing moves as the script arrives', async ({ page, load }) => {
  const inline = (html) => html.replace('data-x-toggle="datePicker"', '$& data-x-inline');
  const pieces = {
    inline: example('date-picker/inline'),
    hidden: field('hidden data-x-inline'),
    time: inline(example('date-picker/appointment')),
    range: inline(example('date-picker/stay')),
    row: `<form class="Form"><p>${inline(BARE)}</p></form>`,
    button: example('date-picker/due-date'),
    drop: example('file-drop/basic'),
    bare: example('file-drop/bare'),
    'bare row': '<form class="Form"><p><input type="file" data-x-toggle="fileDrop"></p></form>',
  };
  const sections = Object.entries(pieces).map(
    ([name, html]) => `<section title="${name}" style="display: flow-root">${html}</section>`,
  );
  await load(sections.join(''), { script: null });
  const heights = () =>
    page.locator('section').evaluateAll((all) => all.map((one) => `${one.title} ${one.offsetHeight}`));
  await expect(page.locator('#date'), 'the hidden input serves until then').toBeVisible();
  const before = await heights();
  await page.addScriptTag({ url: '/dist/oriel.min.js' });
  await expect(page.locator('.Calendar')).toHaveCount(5);
  await settled(page);
  expect(await heights()).toEqual(before);
  await expect(page.locator('#date')).toBeHidden();
});

test('a reset and `pageshow` search the page a few times, however many pickers it has', async ({ page, load }) => {
  await load(`<form>${Array.from({ length: 60 }, (_, index) => field('', `d${index}`)).join('')}</form>`);
  const searches = await page.evaluate(async () => {
    let count = 0;
    const { querySelectorAll } = Document.prototype;
    Document.prototype.querySelectorAll = function (selector) {
      count++;
      return querySelectorAll.call(this, selector);
    };
    document.forms[0].reset();
    dispatchEvent(new Event('pageshow'));
    await new Promise((resolve) => setTimeout(resolve));
    return count;
  });
  expect(searches).toBeGreaterThan(0);
  expect(searches).toBeLessThan(20);
});
