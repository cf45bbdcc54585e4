import { readFileSync } from 'node:fs';
import { boxOf, expectAccessible } from '../../support/fixtures.js';
import { button, expect, expectFitsWidth, test } from './apps.js';

test.use({ stack: 'rails' });

test('the scaffold form with only the class reads each error with its field', async ({ page, app }) => {
  await app.open('/venues/new?turbo=0');
  await page.locator('#venue_opened_on_1i').selectOption({ index: 6 });
  await button(page, 'Create Venue').click();
  await expect(page.locator('#error_explanation')).toBeFocused();
  await expect(page.locator('#error_explanation')).toHaveAccessibleName(/^5 errors/);
  const descriptions = {
    name: "Name can't be blank",
    address: "Address can't be blank",
    seats: 'Seats is not a number',
    opened_on_1i: 'Opened on must be in the past',
    opened_on_3i: 'Opened on must be in the past',
    step_free: 'Step free access is required',
  };
  for (const [id, description] of Object.entries(descriptions)) {
    await expect(page.locator(`#venue_${id}`)).toHaveAccessibleDescription(description);
    await expect(page.locator(`#venue_${id}`)).toHaveAttribute('aria-invalid', 'true');
  }
  for (const width of [1280, 360]) {
    await expectFitsWidth(page, width);
    await expectAccessible(page);
    const label = await boxOf(page.locator('[for=venue_step_free]'));
    expect((await boxOf(page.getByLabel('Step free'))).top).toBeLessThan(label.bottom);
    expect((await boxOf(page.locator('#venue_opened_on_3i'))).top).toBe(
      (await boxOf(page.locator('#venue_opened_on_1i'))).top,
    );
  }

  await page.getByLabel('Name').fill('Old mill');
  await page.getByLabel('Address').fill('1 River Lane');
  await page.getByLabel('Seats').fill('80');
  await page.locator('#venue_opened_on_1i').selectOption({ index: 0 });
  await page.getByLabel('Step free').check();
  await button(page, 'Create Venue').click();
  await expect(page.locator('.Toast--success')).toContainText('Saved Old mill.');
  expect(app.rows('select name, seats, step_free from venues')).toEqual([
    { name: 'Old mill', seats: 80, step_free: 1 },
  ]);
});

test('the production pipeline keeps every rule of the stylesheet', async ({ page, app }) => {
  await app.open('/events');
  await expect(page.locator('link[rel=stylesheet]')).toHaveAttribute('href', /oriel\.min-[0-9a-f]{64}\.css$/);
  const [served, built] = await page.evaluate(
    (source) => {
      const original = new CSSStyleSheet();
      original.replaceSync(source);
      const selectorsOf = ({ cssRules }) =>
        [...cssRules].flatMap((rule) => rule.selectorText ?? (rule.cssRules ? selectorsOf(rule) : []));
      return [document.styleSheets[0], original].map(selectorsOf);
    },
    readFileSync('dist/oriel.min.css', 'utf8'),
  );
  expect(served).toEqual(built);
});
