import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('is chosen by click and keys, posts, and is as high as a button', async ({ page, load }) => {
  await load(
    `<form>${example('segmented/radios')}${example('segmented/checkboxes')}<button class="Button">Go</button></form>`,
    { script: null },
  );
  const colorOf = (text) => page.getByText(text, { exact: true }).evaluate((label) => getComputedStyle(label).color);
  const chosen = await colorOf('Week');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('radio', { name: 'Month' })).toHaveCSS('outline-style', 'solid');
  expect(await colorOf('Month')).toBe(chosen);
  expect(await colorOf('Week')).not.toBe(chosen);

  await page.getByRole('checkbox', { name: 'Tue' }).click();
  expect(await page.locator('form').evaluate((form) => [...new FormData(form).values()])).toEqual([
    'month',
    'mon',
    'tue',
    'thu',
  ]);
  expect((await boxOf(page.getByRole('group', { name: 'Period' }))).height).toBe(
    (await boxOf(page.getByRole('button'))).height,
  );
});
