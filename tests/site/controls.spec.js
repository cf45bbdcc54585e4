import { boxOf, chromiumOnly, example, expect } from '../support/fixtures.js';
import { test } from './fixtures.js';

const TABLE = '/docs/components/table/';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test.describe('search', () => {
  test('Enter opens the best match, by title first', async ({ page, visit }) => {
    await visit('/');
    await button(page, 'Search').click();
    await page.keyboard.type('TABLE');
    await expect(page.getByRole('option', { selected: true })).toHaveText('Table');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(TABLE);
  });

  test("it finds one's language and one's colour by the words that people try", async ({ page, visit }) => {
    await visit('/');
    await button(page, 'Search').click();
    const brand = 'Brand colour';
    const languages = 'Languages and translation';
    const places = { translate: languages, language: languages, brand, colour: brand, color: brand };
    for (const [word, place] of Object.entries(places)) {
      await page.locator('#site-search input').fill(word);
      await expect(page.getByRole('option').filter({ hasText: place }).first(), word).toBeInViewport();
    }
  });

  test('it finds a class in its section by keyboard, and closes for a result on this page', async ({ page, visit }) => {
    await visit(TABLE);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('.Table__sort server');
    await expect(page.getByRole('option', { selected: true })).toContainText('Table › Sorting');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(`${TABLE}#sorting`);
    await expect(page.locator('#site-search')).toBeHidden();
    await expect(page.getByRole('heading', { name: 'Sorting' })).toBeInViewport();
  });

  test('it says when nothing matches, and one Escape closes it', async ({ page, visit }) => {
    await visit('/');
    await button(page, 'Search').click();
    await page.keyboard.type('<b>(zzz');
    await expect(page.locator('#site-search').getByRole('status')).toHaveText('No results');
    await page.keyboard.press('Escape');
    await expect(button(page, 'Search')).toBeFocused();
  });

  test('it says when its index is missing, and tries again', async ({ page, visit }) => {
    await page.route('**/search.json', (route) => route.abort(), { times: 1 });
    await visit('/');
    await button(page, 'Search').click();
    await expect(page.locator('#site-search .MenuEmpty')).toContainText('could not be loaded');
    await page.keyboard.type('table');
    await expect(page.getByRole('option', { selected: true })).toBeVisible();
  });
});

test.describe('the clipboard', chromiumOnly('clipboard permission'), () => {
  test('gets the whole source, exactly as the file has it', async ({ page, context, visit }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await visit(TABLE);
    await button(page.locator('.Example').first(), 'Copy').click();
    await expect(page.locator('.Toast')).toContainText('Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(example('table/basic'));
  });
});

test('a long source starts folded', async ({ page, visit }) => {
  await visit(TABLE);
  const source = page.locator('.Example .Code').first();
  const folded = await boxOf(source);
  await source.getByRole('button', { name: /All \d+ lines/ }).click();
  expect((await boxOf(source)).height).toBeGreaterThan(folded.height * 1.5);
});

test('the theme and direction switches last across pages and reach the frames', async ({ page, visit }) => {
  await visit('/');
  await button(page, 'Dark theme').click();
  await button(page, 'Right to left').click();
  await visit('/docs/components/tile/');
  await page.locator('iframe').first().scrollIntoViewIfNeeded();
  const roots = [page.locator('html'), page.locator('iframe').first().contentFrame().locator('html')];
  const expectAll = async (scheme, direction) => {
    for (const root of roots) {
      await expect(root).toHaveCSS('color-scheme', scheme);
      await expect(root).toHaveCSS('direction', direction);
    }
  };
  await expectAll('dark', 'rtl');
  await expect(button(page, 'Right to left')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.Example__preview').first()).toHaveCSS('direction', 'rtl');
  await expect(page.locator('.Code').first()).toHaveCSS('direction', 'ltr');

  await button(page, 'Light theme').click();
  await button(page, 'Right to left').click();
  await expectAll('light', 'ltr');
});

test("an example's links and forms stay on the page and say where they would go", async ({ page, visit }) => {
  await visit(TABLE);
  await page.locator('.Example__preview').getByRole('link', { name: 'Size' }).click();
  await expect(page.locator('.Toast')).toContainText('?sort=size');
  await expect(page).toHaveURL(TABLE);

  await visit('/');
  await button(page, 'Invite').click();
  await button(page, 'Send invitation').click();
  await expect(page.locator('.ToastStack .Toast')).toContainText('email=chen@example.com, role=Editor');
  await expect(page.locator('#showcase-invite')).toBeHidden();
});

test('on a phone the navigation opens as a panel', async ({ page, visit }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await visit('/docs/getting-started/');
  await button(page, 'Documentation menu').click();
  await page.getByRole('dialog').getByRole('link', { name: 'Table', exact: true }).click();
  await expect(page).toHaveURL(TABLE);
});
