import { modal as fullModal } from '../modal/support.js';
import { boxOf, chromiumOnly, example, expect, expectAccessible, recordEvents, test } from '../../support/fixtures.js';
import { modal } from '../../core/markup.js';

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

test('one from the server gets a close button, and its sentence stays one', async ({ page, load }) => {
  await load(
    '<div class="Toast Toast--success" data-x-duration="0">Your <a href="/report">report</a> was shared</div>',
  );
  const [first, link, last] = await page.locator('.Toast').evaluate((element) =>
    [...element.childNodes].slice(0, 3).map((node) => {
      const range = new Range();
      range.selectNode(node);
      return range.getBoundingClientRect().toJSON();
    }),
  );
  expect([link.left - first.right, last.left - link.right].map(Math.round).map(Math.abs)).toEqual([0, 0]);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.locator('.Toast')).toHaveCount(0);
});

test("toasts never cover a panel's actions, and the newest of fourteen shows on a phone", async ({ page, load }) => {
  await load(fullModal({ position: 'Modal--panelEnd' }));
  await page.getByText('Open').click();
  for (const size of [
    { width: 1280, height: 720 },
    { width: 320, height: 568 },
  ]) {
    await page.setViewportSize(size);
    await page.evaluate(
      () => Array.from({ length: 14 }, (_, index) => Oriel.toast(`Toast ${index}`, { duration: 0 })).length,
    );
    await expect(page.locator('.Toast').last()).toBeInViewport({ ratio: 0.99 });
    for (const name of ['Save', 'Close']) {
      const { x, y, width, height } = await boxOf(page.getByRole('button', { name }));
      expect(
        await page.evaluate(
          (point) => document.elementFromPoint(...point).textContent,
          [x + width / 2, y + height / 2],
        ),
      ).toBe(name);
    }
  }
});

test.describe('on touch', chromiumOnly('tap'), () => {
  test.use({ hasTouch: true });

  test('a toast that was tapped still leaves', async ({ page, load }) => {
    await page.clock.install();
    await load('');
    await toast(page, 'Saved', { duration: 60_000 });
    await page.locator('.Toast').tap();
    await page.clock.runFor(61_000);
    await expect(page.locator('.Toast')).toHaveCount(0);
  });
});

test('up to a thousand show at once, and further ones are left out with one warning', async ({
  page,
  load,
  warnings,
}) => {
  await load('<p class="Toast" data-x-duration="0">Saved</p>'.repeat(1000));
  await expect(page.locator('.ToastStack .Toast')).toHaveCount(1000);
  expect(warnings).toEqual([]);
  await page.evaluate(() => ['One', 'Two'].forEach((text) => Oriel.toast(text)));
  await expect(page.locator('.Toast')).toHaveCount(1000);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('further ones are left out')]);
});
