import { boxOf, example, expect, test } from '../support/fixtures.js';

const boxesOf = async (locator) => Promise.all((await locator.all()).map(boxOf));

const controlsOf = (size) => {
  const sized = (block) => (size ? `${block} ${block}--${size}` : block);
  return [
    `<button class="${sized('Button')}">Go</button>`,
    `<div class="ButtonGroup"><button class="${sized('Button')}">Go</button></div>`,
    `<input class="${sized('Input')}" size="3">`,
    `<input class="${sized('Input')}" type="date" data-x-toggle="datePicker" aria-label="Day">`,
    `<div class="InputGroup"><span class="InputGroup__addon">$</span><input class="${sized('Input')}" size="3"></div>`,
    `<toggle-password><input class="${sized('Input')}" type="password" size="3"></toggle-password>`,
    `<select class="${sized('Select')}"><option>One</option></select>`,
    `<select class="${sized('Select')}" data-x-toggle="select" aria-label="One"><option>One</option></select>`,
    `<select class="${sized('Select')}" multiple data-x-toggle="select" data-x-chips aria-label="Any"><option selected>One</option></select>`,
    `<fieldset class="${sized('Segmented')}"><label class="Segmented__item"><input type="radio">One</label></fieldset>`,
  ];
};

test('every control is as high as every other, in each size and density', async ({ page, load }) => {
  const rows = ['', 'comfortable'].flatMap((density) =>
    ['small', '', 'large'].map((size) => {
      const cells = controlsOf(size).map((control) => `<div class="d-grid">${control}</div>`);
      return `<div class="Toolbar" data-x-density="${density}">${cells.join('')}</div>`;
    }),
  );
  await load(rows.join(''));
  const heights = await page
    .locator('.Toolbar')
    .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.offsetHeight)));
  expect(heights).toEqual([32, 36, 44, 32, 40, 48].map((height) => controlsOf('').map(() => height)));
});

test('a button lines up with labelled fields, and rows are filled on a phone', async ({ page, load }) => {
  await load(example('toolbar/fields'));
  const [input, select, button] = await boxesOf(page.locator('.Input, .Select, .Button'));
  expect([select.top, button.top]).toEqual([input.top, input.top]);
  await page.setViewportSize({ width: 320, height: 640 });
  const parts = await boxesOf(page.locator('.Toolbar > *'));
  const lastOfEachRow = new Map(parts.map(({ bottom, right }) => [bottom, Math.round(right)]));
  expect([...lastOfEachRow.values()]).toEqual([320, 320]);
});

test('it also lines up with a field that has a hint, and with the bare fields of a form', async ({ page, load }) => {
  const button = '<button class="Button">Filter</button>';
  await load(`<form class="Toolbar"><div class="Field"><label class="Field__label">Name</label><input class="Input">
    <p class="Field__helperText">Or a number</p></div>${button}</form>
    <form class="Form Toolbar"><div><label for="name">Name</label><input id="name" type="text"></div>${button}</form>`);
  const [hinted, first, bare, second] = await boxesOf(page.locator('input, button'));
  expect([first.top, second.top]).toEqual([hinted.top, bare.top]);
});

test('card headers are of one height, and tabs in one stand on its line', async ({ page, load }) => {
  const tabs = '<nav class="Tabs"><a class="Tabs__link" href="#one" aria-current="page">One</a></nav>';
  const ends = ['', '<a class="Button Button--small">All</a>', '<a class="Button">All</a>', tabs];
  const header = (end) => `<div class="Card__header"><h2 class="Card__title">Title</h2>${end}</div>`;
  await load(ends.map((end) => `<div class="Card">${header(end)}<div class="Card__body">Text</div></div>`).join(''));
  const headers = await boxesOf(page.locator('.Card__header'));
  expect(headers.map(({ height }) => height)).toEqual([57, 57, 57, 57]);
  expect((await boxOf(page.getByText('One'))).bottom).toBe(headers[3].bottom);
});

test('whatever scrolls starts with its current item in sight, and the page stays where it is', async ({
  page,
  load,
}) => {
  const items = (item) => Array.from({ length: 30 }, (_, index) => item(`Page ${index}`, index === 20)).join('');
  const links = (name) =>
    items((text, isCurrent) => `<a class="${name}" href="#x" ${isCurrent ? 'aria-current="page"' : ''}>${text}</a>`);
  const segments = items(
    (text, isCurrent) =>
      `<label class="Segmented__item"><input type="radio" ${isCurrent ? 'checked' : ''}>${text}</label>`,
  );
  await page.setViewportSize({ width: 360, height: 400 });
  for (const dir of ['ltr', 'rtl']) {
    await load(
      `<div style="height: 500px"></div><div id="rows"><div class="Tabs">${links('Tabs__link')}</div>
      <div class="Pagination">${links('Pagination__link')}</div><fieldset class="Segmented">${segments}</fieldset>
      <div class="AppShell"><div class="AppShell__sidebar" style="height: 150px">${links('SideNav__link')}</div></div></div>`,
      { dir, script: null },
    );
    await boxOf(page.locator('#rows'));
    expect(await page.evaluate(() => scrollY)).toBe(0);
    for (const current of await page.getByText('Page 20').all()) {
      await current.evaluate((item) => scrollBy(0, item.parentElement.getBoundingClientRect().top));
      await expect(current).toBeInViewport({ ratio: 0.95 });
    }
  }
});

test('on a phone, steps keep to one row or one column, and the bulk bar closes beside its count', async ({
  page,
  load,
}) => {
  const steps = (count) => `<ol class="Steps">${'<li class="Steps__item">Payment</li>'.repeat(count)}</ol>`;
  await page.setViewportSize({ width: 320, height: 640 });
  await load([3, 4, 5].map(steps).join('') + example('table/selection'));
  const rows = await page
    .locator('.Steps')
    .evaluateAll((lists) => lists.map((list) => new Set([...list.children].map((step) => step.offsetTop)).size));
  expect(rows).toEqual([1, 1, 5]);
  await page.locator('tbody input').first().check();
  const [count, close] = await boxesOf(page.locator('[data-x-selected-count], [data-x-dismiss=selectAll]'));
  expect([close.top < count.top, close.bottom > count.bottom]).toEqual([true, true]);
});

test('a tone brings its icon, unless the message has its own', async ({ page, load }) => {
  await load(`<div class="Alert Alert--success">Saved</div><div class="Alert Alert--success"><svg></svg>Own</div>
    <button data-x-confirm="Delete it?" data-x-confirm-danger>Delete</button>`);
  await page.getByRole('button').click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  const icons = await page
    .locator('.Alert, .ModalHeader')
    .evaluateAll((all) => all.map((message) => getComputedStyle(message, '::before').content));
  expect(icons).toEqual(['""', 'none', '""']);
});

test('a narrow window with a mouse keeps the dialog, and a phone gets a sheet', async ({ page, load }) => {
  await load(example('modal/basic'));
  await page.getByRole('button').first().click();
  for (const [width, isSheet] of [
    [576, false],
    [575, true],
  ]) {
    await page.setViewportSize({ width, height: 720 });
    expect((await boxOf(page.locator('.ModalDialog'))).bottom === 720).toBe(isSheet);
  }
});
