import { compile, serveCss } from '../../builds/sass/compile.js';
import { boxOf, expect, test } from '../../support/fixtures.js';
import { formOf, LAYOUTS } from './markup.js';

const LOOK = ['height', 'border', 'border-radius', 'background', 'color', 'font', 'padding', 'appearance', 'clip-path'];

const lookOf = (locator, pseudo) =>
  locator.evaluate(
    (element, [properties, part]) => properties.map((name) => getComputedStyle(element, part).getPropertyValue(name)),
    [LOOK, pseudo],
  );

test('bare elements look like their classes, and a class wins', async ({ page, load }) => {
  const pairs = [
    ['<input class="%">', 'Input'],
    ['<input type="file" class="%">', 'Input'],
    ['<input type="range" class="%">', 'Input'],
    ['<textarea class="%"></textarea>', 'Input'],
    ['<select class="%"><option>a</select>', 'Select'],
    ['<select class="%" multiple><option>a</select>', 'Select'],
    ['<input type="checkbox" class="%" checked>', 'Checkbox'],
    ['<input type="radio" class="%" checked>', 'Radio'],
    ['<label class="%">a</label>', 'Field__label'],
    ['<button type="button" class="%">a</button>', 'Button'],
    ['<button class="%">a</button>', 'Button Button--primary'],
    ['<input type="submit" class="%">', 'Button Button--primary'],
  ];
  const kept = [
    '<input type="checkbox" class="Switch" checked>',
    '<button class="Button">a</button>',
    '<button class="Link">a</button>',
    '<button class="Tabs__link">a</button>',
    '<input class="Input Input--small">',
    '<select class="Select Select--large"><option>a</select>',
  ];
  const rows = (list) => list.map((html) => `<div>${html}</div>`).join('');
  await load(`<div class="pt-6"></div>
    <form class="Form" id="bare">${rows([...pairs.map(([html]) => html.replace('%', 'mine')), ...kept])}</form>
    <form id="classed">${rows([...pairs.map(([html, name]) => html.replace('%', name).replace('<label', '<label style="display: block"')), ...kept])}</form>`);
  const [bare, classed] = await Promise.all(['#bare', '#classed'].map((id) => page.locator(`${id} > div > *`).all()));
  expect(bare).toHaveLength(pairs.length + kept.length);
  for (const [index, element] of bare.entries()) {
    for (const pseudo of [undefined, '::before']) {
      expect(await lookOf(element, pseudo), `element ${index}`).toEqual(await lookOf(classed[index], pseudo));
    }
  }
});

for (const [name, html] of Object.entries(LAYOUTS)) {
  test(`without script, ${name}: rows are apart, errors mark their fields, a checkbox is beside its label`, async ({
    page,
    load,
  }) => {
    await page.setViewportSize({ width: 320, height: 720 });
    await load(formOf(html), { script: null });
    const edgeOf = (id) => page.locator(id).evaluate((field) => getComputedStyle(field).borderTopColor);
    expect(await edgeOf('#name')).not.toBe(await edgeOf('#city'));
    expect(await edgeOf('#terms')).toBe(await edgeOf('#name'));

    const labelOf = (text) => boxOf(page.locator('label', { hasText: text }));
    const [first, second, checkbox] = await Promise.all(
      ['#name', '#city', '#terms'].map((id) => boxOf(page.locator(id))),
    );
    expect((await labelOf('City')).top - first.bottom).toBeGreaterThanOrEqual(16);
    expect(checkbox.top - second.bottom).toBeGreaterThanOrEqual(16);
    expect(second.width).toBe((await boxOf(page.locator('form'))).width);
    const label = await labelOf('Terms');
    expect(Math.abs(checkbox.top + checkbox.height / 2 - label.top - label.height / 2)).toBeLessThan(4);
  });
}

test('names added in Sass reach both the styles and the script', async ({ page, load, server }) => {
  const { css } = compile(
    `@use 'pkg:oriel-ui' with ($form-errors: ('.oops', 'span[data-wrong="yes"]'), $form-help: '.hint');`,
  );
  const row =
    '<div><label for="a">Age</label><input id="a"><i class="hint">In years.</i><span data-wrong="yes">Too low.</span></div>';
  await load(formOf(row), { styles: serveCss(server, css) });
  await expect(page.getByLabel('Age')).toHaveAccessibleDescription('In years. Too low.');
  const color = await page.getByText('Too low.').evaluate((error) => getComputedStyle(error).color);
  await expect(page.getByLabel('Age')).toHaveCSS('border-top-color', color);
});

test('in a run of choices, each is beside its own label, whichever comes first', async ({ page, load }) => {
  const run = (name, pair) =>
    `<div>${['1', '2', '3'].map((n) => pair(`<input type="radio" name="${name}" id="${name}${n}">`, `<label for="${name}${n}">Option</label>`)).join(' ')}</div>`;
  await load(formOf(run('a', (radio, label) => radio + label) + run('b', (radio, label) => label + radio)), {
    dir: 'rtl',
  });
  for (const radio of await page.getByRole('radio').all()) {
    const id = await radio.getAttribute('id');
    const [box, label] = [await boxOf(radio), await boxOf(page.locator(`[for=${id}]`))];
    const gap = id.startsWith('a') ? box.left - label.right : label.left - box.right;
    expect(Math.abs(box.top - label.top), id).toBeLessThan(6);
    expect(gap, id).toBeGreaterThan(0);
    expect(gap, id).toBeLessThan(12);
  }
});

test('the scoped build styles a form inside the scope, and none outside', async ({ page, load }) => {
  const html = formOf(LAYOUTS['errors before each row']);
  await load(html);
  const looks = () =>
    Promise.all(['#name', '#terms', '.errorlist', 'button'].map((part) => lookOf(page.locator(part).first())));
  await page.locator('#name:focus').blur();
  const standard = await looks();
  await load(`<div class="x-scope">${html}</div><form class="Form"><input id="outside"></form>`, {
    styles: '/dist/oriel.scoped.min.css',
  });
  await page.locator('#name:focus').blur();
  expect(await looks()).toEqual(standard);
  await expect(page.locator('#name')).toHaveAccessibleDescription(/too short/);
  await expect(page.locator('#outside')).toHaveCSS('appearance', 'auto');
});

test('required fields are marked in every shape of row, and no others', async ({ page, load }) => {
  const html = `${Object.values(LAYOUTS)
    .map((layout) => `<div class="Form Form--markRequired">${layout}</div>`)
    .join('')}`;
  await load(html.replaceAll(/name="(name|terms)"(?! type="hidden")/g, '$& required'), { script: null });
  const marked = await page
    .locator('label')
    .evaluateAll((labels) =>
      labels
        .filter((label) => ['::before', '::after'].some((part) => getComputedStyle(label, part).content.includes('*')))
        .map(({ textContent }) => textContent.trim()),
    );
  expect(marked).toEqual(Object.keys(LAYOUTS).flatMap(() => ['Name', 'Terms']));
});

test('a date is level with its neighbours in a Table, beside errors too', async ({ page, load }) => {
  const rows = [
    '<ul class="errorlist"><li>Required.</li></ul><input aria-label="Field">',
    '<input aria-label="Field"><p class="Field__error">No.</p>',
  ].map(
    (cell) =>
      `<tr><td>${cell}</td><td><input aria-label="Field"></td><td><input type="date" aria-label="Day"></td></tr>`,
  );
  const head = `<thead><tr>${'<th>Column</th>'.repeat(3)}</tr></thead>`;
  await load(formOf(`<table class="Table">${head}${rows.join('')}</table>`, 'data-x-enhance'));
  await expect(page.locator('.DatePicker__toggle')).toHaveCount(2);
  for (const tableRow of await page.locator('tbody tr').all()) {
    const boxes = await Promise.all((await tableRow.locator('input').all()).map(boxOf));
    expect(boxes.map(({ top }) => top - boxes[0].top)).toEqual([0, 0, 0]);
  }
});

test('a range of dates in a Grid has one line, and room for its years', async ({ page, load }) => {
  const end = (name) => `<input type="date" name="day_${name}" aria-label="${name}">`;
  await load(`<form class="Form Grid Grid--cols4" data-x-enhance>
    <fieldset class="FieldGroup"><legend>Day</legend><div>${end('after')}-${end('before')}</div></fieldset></form>`);
  for (const width of [360, 768, 1200]) {
    await page.setViewportSize({ width, height: 720 });
    const [after, before] = await Promise.all((await page.locator('input').all()).map(boxOf));
    expect(before.top, `${width} px`).toBe(after.top);
    expect(after.width, `${width} px`).toBeGreaterThan(140);
  }
});

test('a formset as a bare table is level with its errors, and usable on a phone', async ({ page, load }) => {
  const error = '<ul class="errorlist"><li>This field is required.</li></ul>';
  const cells = (...errors) =>
    errors.map(([before, after]) => `<td>${before}<input aria-label="Field">${after}</td>`).join('');
  const none = ['', ''];
  const rows = [
    cells([error, ''], none, none, none, none),
    cells(none, ['', '<p class="Field__error">No.</p>'], none, none, none),
  ];
  await page.setViewportSize({ width: 360, height: 720 });
  await load(
    formOf(`<table><thead><tr>${'<th>Column</th>'.repeat(5)}</tr></thead><tr>${rows.join('</tr><tr>')}</tr></table>`),
  );
  for (const tableRow of await page.locator('tbody tr').all()) {
    const boxes = await Promise.all((await tableRow.locator('input').all()).map(boxOf));
    expect(new Set(boxes.map(({ top }) => top)).size).toBe(1);
    expect(Math.min(...boxes.map(({ width }) => width))).toBeGreaterThan(100);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
