import { boxOf, example, expect, expectAccessible, recordEvents, test } from '../support/fixtures.js';
import { modal } from '../core/markup.js';

const toast = (page, ...args) => page.evaluate((list) => void Oriel.toast(...list), args);

test('shows text as text in a polite live region, without taking the focus', async ({ page, load }) => {
  await load('<input aria-label="Name">');
  const events = await recordEvents(page, 'toast');
  await page.focus('input');
  await toast(page, '<b>Saved</b>', { tone: 'success', closeLabel: 'Schließen', duration: 0 });
  await expect(page.locator('[aria-live=polite] > .Toast--success')).toContainText('<b>Saved</b>');
  await expect(page.locator('input')).toBeFocused();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Schließen' }).press('Enter');
  await expect(page.locator('input')).toBeFocused();
  expect(await events()).toEqual(['show', 'shown', 'hide', 'hidden']);
});

for (const dir of ['ltr', 'rtl']) {
  test(`toasts stack at the bottom end of a phone in ${dir}`, async ({ page, load }) => {
    await page.setViewportSize({ width: 320, height: 600 });
    await load(example('toast/flash'), { dir });
    await toast(page, 'x'.repeat(120), { duration: 0 });
    const [first, second] = await Promise.all((await page.locator('.Toast').all()).map(boxOf));
    expect(first.bottom).toBeLessThan(second.top);
    expect(second).toMatchObject({ left: 16, right: 304, bottom: 584 });
  });
}

test('leaves after its duration, which pauses on hover and on focus', async ({ page, load }) => {
  await page.clock.install();
  await load('<button>Page</button>');
  await toast(page, 'Saved', { duration: 60_000 });
  await page.hover('.Toast');
  await page.clock.runFor(70_000);
  await page.getByRole('button', { name: 'Dismiss' }).focus();
  await page.mouse.move(0, 0);
  await page.clock.runFor(70_000);
  await page.getByText('Page').focus();
  await page.clock.runFor(30_000);
  await expect(page.locator('.Toast')).toBeVisible();
  await page.clock.runFor(31_000);
  await expect(page.locator('.Toast')).toHaveCount(0);
});

test('stays usable over a modal, whichever came first, and outlives it', async ({ page, load }) => {
  await load(modal());
  await toast(page, 'Before', { duration: 0 });
  await page.getByText('Open').click();
  await toast(page, 'During', { duration: 0 });
  await toast(page, 'Last', { duration: 0 });
  await page.locator('.Toast', { hasText: 'Before' }).getByRole('button').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.locator('.Toast', { hasText: 'During' }).getByRole('button').click();
  await page.getByText('Open').click();
  await page.locator('dialog').evaluate((dialog) => dialog.remove());
  await page.locator('.Toast', { hasText: 'Last' }).getByRole('button').click();
  await expect(page.locator('.Toast')).toHaveCount(0);
});

test("uses the page's own stack, also when a swap adds a toast as its modal is removed", async ({ page, load }) => {
  await load(`${modal()}<div id="toasts" class="ToastStack"></div>`);
  await toast(page, 'First', { duration: 0 });
  await page.getByText('Open').click();
  await page.evaluate(() => {
    document
      .getElementById('toasts')
      .insertAdjacentHTML('beforeend', '<div class="Toast" data-x-duration="0">Second</div>');
    document.querySelector('dialog').remove();
  });
  await expect(page.locator('main > #toasts > .Toast:visible')).toHaveText([/First/, 'Second']);
});

test('a page restored from a cache does not repeat its flash message', async ({ page, load }) => {
  await load(example('toast/flash'));
  await expect(page.locator('.Toast')).toBeVisible();
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await expect(page.locator('.Toast')).toHaveCount(0);
  await toast(page, 'New');
  await expect(page.locator('.Toast')).toBeVisible();
  await expect(page.locator('.ToastStack')).toHaveCount(1);
});

test('without script a flash message stands in the page', async ({ page, load }) => {
  await load(example('toast/flash'), { script: null });
  await expect(page.locator('.Toast')).toBeInViewport({ ratio: 1 });
});
