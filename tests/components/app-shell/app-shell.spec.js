import { boxOf, chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { SHELL } from './shell.js';

const toggleOf = (page) => page.getByRole('button', { name: 'Sidebar' });
const sidebarOf = (page) => page.getByRole('navigation', { name: 'Main' });

test('folds to icons that keep their names, and opens over the page for the pointer and keys', async ({
  page,
  load,
}) => {
  await load(example('app-shell/basic'), { dir: 'rtl' });
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await boxOf(sidebarOf(page))).toMatchObject({ right: 1280, width: 240, height: 720 });
  await toggleOf(page).click();
  await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'false');
  await page.mouse.move(400, 400);
  await expect(sidebarOf(page)).toHaveCSS('width', '65px');
  await expectAccessible(page);

  const main = await boxOf(page.getByRole('main'));
  await page.getByRole('link', { name: 'Inbox 4' }).hover();
  await expect(sidebarOf(page)).toHaveCSS('width', '240px');
  expect(await boxOf(page.getByRole('main'))).toEqual(main);
  await page.mouse.move(400, 400);
  await expect(sidebarOf(page)).toHaveCSS('width', '65px');
  await page.keyboard.press('Shift+Tab');
  await expect(sidebarOf(page)).toHaveCSS('width', '240px');
});

test('the choice is saved, and applies before the main script has run', async ({ page, load }) => {
  const saved = () => page.evaluate(() => localStorage.getItem('x-sidebar'));
  await load(SHELL);
  await toggleOf(page).click();
  expect(await saved()).toBe('folded');
  await page.mouse.move(400, 400);
  await load(SHELL, { script: null, head: '<script src="/dist/oriel.theme.js"></script>' });
  expect((await sidebarOf(page).boundingBox()).width).toBe(65);

  await load(SHELL);
  await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'false');
  await page.evaluate(() => Oriel.Sidebar.unfold());
  await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'true');
  expect(await saved()).toBeNull();
});

test('on a phone the same button opens a panel, whole even if folded', async ({ page, load }) => {
  await load(example('app-shell/basic'));
  await page.evaluate(() => Oriel.Sidebar.fold());
  await page.setViewportSize({ width: 360, height: 640 });
  await expect(sidebarOf(page)).toBeHidden();
  await expect(toggleOf(page)).toHaveAttribute('aria-haspopup', 'dialog');
  await toggleOf(page).press('Enter');
  await expect(page.getByRole('dialog', { name: 'Menu' })).toBeVisible();
  await expect(page.locator('[data-x-toggle]')).toHaveAttribute('aria-expanded', 'true');
  expect((await boxOf(sidebarOf(page))).width).toBeGreaterThan(280);
  await page.keyboard.press('Escape');
  await expect(toggleOf(page)).toBeFocused();
  await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'false');
});

test('the header and sidebar stay, and the header covers no focus', async ({ page, load }) => {
  await load(SHELL.replace('</h1>', `$&${'<p><a href="#row">Row</a></p>'.repeat(60)}`));
  await page.getByRole('link', { name: 'Row' }).last().focus();
  const header = await boxOf(page.locator('header'));
  expect(header.top).toBe(0);
  expect(Math.abs((await boxOf(sidebarOf(page))).top)).toBeLessThan(1);
  for (let step = 0; step < 20; step++) {
    await page.keyboard.press('Shift+Tab');
    expect((await page.locator(':focus').boundingBox()).y).toBeGreaterThanOrEqual(header.bottom);
  }
});

test('a button without a sidebar warns', async ({ page, load, warnings }) => {
  await load('<div class="AppShell"><button data-x-toggle="sidebar">Sidebar</button></div>');
  await toggleOf(page).click();
  expect(warnings.splice(0)).toEqual([expect.stringContaining('no .AppShell__sidebar')]);
});

test.describe('with emulated media', chromiumOnly('media emulation'), () => {
  test('only the page is printed', async ({ page, load }) => {
    await page.emulateMedia({ media: 'print' });
    await load(example('app-shell/basic'));
    await expect(sidebarOf(page)).toBeHidden();
    expect(await boxOf(page.getByRole('main'))).toMatchObject({ left: 0, top: 0 });
  });

  test.describe(() => {
    test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 640 } });

    test('without script, a phone shows the links above the page', async ({ page, load }) => {
      await load(example('app-shell/basic'));
      await expect(page.getByRole('link', { name: 'Inbox' })).toBeVisible();
      await expect(page.getByRole('button')).toHaveCount(0);
    });
  });
});

test("the phone's panel closes for a link that a library follows, and when the window widens", async ({
  page,
  load,
}) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await load(example('app-shell/basic'));
  await page.evaluate(() =>
    document.addEventListener('click', (event) => event.target.closest('a') && event.preventDefault()),
  );
  await toggleOf(page).click();
  await page.getByRole('link', { name: 'Inbox 4' }).click();
  await expect(sidebarOf(page)).toBeHidden();
  await toggleOf(page).click();
  await expect(page.locator('dialog:modal')).toBeVisible();
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(page.locator('dialog:modal')).toHaveCount(0);
  await expect(sidebarOf(page)).toBeVisible();
});
