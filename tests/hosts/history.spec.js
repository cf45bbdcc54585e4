import { expect } from '../support/fixtures.js';
import { forEachFramework, test } from './frameworks.js';
import { expectNoModal, modal, openModal } from './widgets.js';

const LINK = '<a href="/two">Read more</a>';

forEachFramework(() => {
  test('Back with a plain modal open leaves the page, and Forward finds it closed', async ({ page, site }) => {
    await site.open('', modal());
    await site.follow('To two', 'Two');
    await openModal(page);
    await site.back();
    await site.expectPage('One');
    await expectNoModal(page);
    await site.forward();
    await site.expectPage('Two');
    await expectNoModal(page);
    await openModal(page);
  });

  test('a link in a plain modal, then Back, finds it closed', async ({ page, site }) => {
    await site.open(modal('', LINK));
    await openModal(page);
    await site.follow('Read more', 'Two');
    await expectNoModal(page);
    await site.back();
    await site.expectPage('One');
    await expectNoModal(page);
    await openModal(page);
  });

  test('with data-x-history, Back closes the modal and nothing renders', async ({ page, site }) => {
    await site.open('', `<input aria-label="Note">${modal('data-x-history')}`);
    await site.follow('To two', 'Two');
    await page.getByLabel('Note').fill('Unsaved');
    const heading = await page.locator('h1').elementHandle();
    await openModal(page);
    await site.back();
    await expectNoModal(page);
    await expect(page.getByRole('button', { name: 'Open' })).toBeFocused();
    await site.forward();
    await expect(page.locator(':modal')).toHaveCount(1);
    await site.back();
    await expectNoModal(page);
    await site.expectPage('Two');
    await expect(page.getByLabel('Note')).toHaveValue('Unsaved');
    expect(await heading.evaluate(({ isConnected }) => isConnected)).toBe(true);
    await site.back();
    await site.expectPage('One');
  });

  test('with data-x-history, closing leaves no dead entry', async ({ page, site }) => {
    await site.open('', modal('data-x-history'));
    await site.follow('To two', 'Two');
    await openModal(page);
    await page.keyboard.press('Escape');
    await expectNoModal(page);
    await page.waitForFunction(() => !history.state?.orielModals?.length);
    await site.back();
    await site.expectPage('One');
  });

  test('with data-x-history, Back from a link in the modal reopens it, then closes it', async ({ page, site }) => {
    await site.open(modal('data-x-history', LINK));
    await openModal(page);
    await site.follow('Read more', 'Two');
    await expectNoModal(page);
    await site.back();
    await site.expectPage('One');
    await expect(page.locator(':modal')).toHaveCount(1);
    await site.back();
    await expectNoModal(page);
    await site.expectPage('One');
    await openModal(page);
  });
});
