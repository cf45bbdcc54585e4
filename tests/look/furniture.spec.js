import { boxOf, example, expect, test } from '../support/fixtures.js';

test('an indicator sits on the end corner, and an empty count is hidden', async ({ page, load }) => {
  for (const [dir, side] of Object.entries({ ltr: 'right', rtl: 'left' })) {
    await load(`<div class="p-4">${example('indicator/basic')}</div>`, { dir });
    for (const indicator of await page.locator('.Indicator').all()) {
      const [mark, marked] = await Promise.all([indicator, indicator.locator('..')].map(boxOf));
      expect(Math.hypot(mark[side] - marked[side], mark.top - marked.top)).toBeLessThan(6);
    }
  }
  await page.getByText('99+').evaluate((count) => count.replaceChildren());
  await expect(page.locator('.Indicator--accent')).toBeHidden();
});

test('a footer stays at the foot of a short page', async ({ page, load }) => {
  await load(`<div class="d-flex flex-column" style="height: 720px">${example('footer/basic')}</div>`);
  expect((await boxOf(page.locator('footer'))).bottom).toBe(720);
});

test('each tone of button has its own fill', async ({ page, load }) => {
  await load(`${example('button/tones')}<button class="Button">Plain</button>`);
  const fills = await page
    .locator('.Button')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).backgroundColor));
  expect(new Set(fills).size).toBe(4);
});

test('a code is one field, and a note grows with its text where the browser can', async ({ page, load }) => {
  await load(example('forms/code-and-grow'));
  await expect(page.getByLabel('Code')).toHaveCSS('text-align', 'center');
  const note = page.getByLabel('Note');
  const before = await boxOf(note);
  await note.fill('Line\n'.repeat(6));
  expect((await boxOf(note)).height > before.height).toBe(
    await page.evaluate(() => CSS.supports('field-sizing', 'content')),
  );
});

test('the utilities for boxes take the tokens, and the reading direction', async ({ page, load }) => {
  await load('<p class="border-start rounded bg-surface max-w-small overflow-auto position-relative">Text</p>', {
    dir: 'rtl',
    theme: 'light',
  });
  const expected = {
    'border-right-width': '1px',
    'border-left-width': '0px',
    'border-top-left-radius': '8px',
    'background-color': 'rgb(255, 255, 255)',
    width: '448px',
    'overflow-x': 'auto',
    position: 'relative',
  };
  for (const [property, value] of Object.entries(expected)) await expect(page.locator('p')).toHaveCSS(property, value);
});
