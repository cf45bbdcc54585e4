import { example, expect, test } from '../../support/fixtures.js';

test('keys open an item, which closes the others of its name', async ({ page, load }) => {
  await load(example('accordion/exclusive'), { script: null });
  await expect(page.getByText('Everyone in')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Choose Export')).toBeVisible();
  await expect(page.getByText('Everyone in')).toBeHidden();
  await page.keyboard.press('Space');
  await expect(page.getByText('Choose Export')).toBeHidden();
});

test('a closed item inside an open one keeps its own chevron', async ({ page, load }) => {
  await load(example('accordion/exclusive').replace('<p>', `${example('accordion/independent')}<p>`));
  const turns = await page
    .locator('summary')
    .evaluateAll((summaries) => summaries.map((summary) => getComputedStyle(summary, '::after').rotate));
  expect(turns.slice(0, 2)).toEqual(['180deg', 'none']);
});

test('a heading inside a summary looks like the summary', async ({ page, load }) => {
  const item = (label) => `<details><summary class="Accordion__summary">${label}</summary></details>`;
  await load(`<div class="Accordion">${item('Billing')}${item('<h2>Billing</h2>')}</div>`);
  const looks = await page.getByText('Billing').evaluateAll((labels) =>
    labels.map((label) => {
      const { fontSize, fontWeight, letterSpacing } = getComputedStyle(label);
      return [fontSize, fontWeight, letterSpacing, label.closest('summary').offsetHeight];
    }),
  );
  expect(looks[1]).toEqual(looks[0]);
});
