import { example, expect, test } from '../../support/fixtures.js';

const CLEAR = 'rgba(0, 0, 0, 0)';

test('no item is lit on opening by mouse; keys fill and ring the focused one', async ({ page, load }) => {
  await load(example('menu/basic'));
  await page.getByRole('button').click();
  const focused = page.locator('.MenuItem:focus');
  await expect(focused).toHaveCSS('background-color', CLEAR);
  await expect(focused).toHaveCSS('outline-style', 'none');
  await page.keyboard.press('ArrowDown');
  await expect(focused).not.toHaveCSS('background-color', CLEAR);
  await expect(focused).toHaveCSS('outline-style', 'solid');
  await expect(focused).not.toHaveCSS('outline-color', CLEAR);
});

test('a highlight, the search row, a disabled link and choices look their part', async ({ page, load }) => {
  await load(
    `<div class="Menu" popover><div class="MenuHeader"><input class="MenuSearch"></div><div class="MenuContent">
      <div class="MenuItem is-highlighted">One</div><a class="MenuItem" href="#two" disabled>Two</a>
      <label class="MenuItem"><input type="checkbox" checked> Three</label></div></div>`,
    { script: '' },
  );
  await page.locator('.Menu').evaluate((menu) => menu.showPopover());
  await page.locator('.MenuSearch').click();
  await expect(page.locator('.MenuSearch')).toHaveCSS('outline-style', 'none');
  await expect(page.getByText('One')).not.toHaveCSS('background-color', CLEAR);
  await expect(page.getByText('One')).toHaveCSS('outline-color', CLEAR);
  await page.locator('.Menu').evaluate((menu) => menu.toggleAttribute('data-oriel-keys'));
  await expect(page.getByText('One')).not.toHaveCSS('outline-color', CLEAR);
  await expect(page.getByText('Two')).toHaveCSS('opacity', '0.5');
  await expect(page.getByRole('checkbox')).toHaveCSS('appearance', 'none');
});
