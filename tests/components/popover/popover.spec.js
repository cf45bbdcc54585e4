import { boxOf, example, expect, expectAccessible, recordEvents, test } from '../../support/fixtures.js';
import { centred, expectPlaced } from '../tooltip/helpers.js';

test('opens beside its trigger as a named dialog, and Escape gives the focus back', async ({ page, load }) => {
  await load(centred(example('popover/basic')));
  const events = await recordEvents(page, 'popover');
  const trigger = page.getByRole('button', { name: 'Share' });
  await trigger.press('Enter');
  await expectPlaced(page.getByRole('dialog', { name: 'Share this report' }), trigger, 'bottom-start');
  await expect(page.getByLabel('Email')).toBeFocused();
  await expect(trigger).toHaveAttribute('aria-expanded', 'true');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(trigger).toBeFocused();
  await expect(trigger).toHaveAttribute('aria-expanded', 'false');
  await expect.poll(events).toEqual(['show', 'shown', 'hide', 'hidden']);
});

test('a press elsewhere, its trigger and its dismiss button close it, keeping what was typed', async ({
  page,
  load,
}) => {
  await load(centred(example('popover/basic')));
  const trigger = page.getByRole('button', { name: 'Share' });
  for (const close of [() => page.mouse.click(5, 5), () => trigger.click(), () => page.getByText('Cancel').click()]) {
    await trigger.click();
    await page.keyboard.press('End');
    await page.keyboard.type('a');
    await close();
    await expect(page.locator('.Popover')).toBeHidden();
  }
  await expect(page.getByLabel('Email')).toHaveValue('aaa');
});

test('tall content scrolls inside a small viewport', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  await load(
    `<button data-x-toggle="popover" data-x-target="#p">Notes</button><div id="p" class="Popover" popover>${'Some words. '.repeat(200)}</div>`,
  );
  await page.click('button');
  const popover = page.getByRole('dialog', { name: 'Notes' });
  await boxOf(popover);
  await expect(popover).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('End');
  await expect.poll(() => popover.evaluate((element) => element.scrollTop)).toBeGreaterThan(100);
});

test('opens without script through popovertarget', async ({ page, load }) => {
  await load(centred(example('popover/basic')), { script: null });
  await page.getByRole('button', { name: 'Share' }).click();
  await expectPlaced(page.locator('.Popover'), page.getByRole('button', { name: 'Share' }), 'bottom-start');
});
