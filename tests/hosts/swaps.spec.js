import { expect } from '../support/fixtures.js';
import { forEachFramework, FRAMEWORKS, test } from './frameworks.js';
import { dialog, expectNoModal, expectWidgetsWork, modal, openModal, WIDGETS } from './widgets.js';

const TOAST =
  '<div class="Toast" data-x-duration="0"><span>Saved</span><button data-x-dismiss="toast">OK</button></div>';

forEachFramework(({ slot }) => {
  test('widgets work when they replace others in a swap or frame', async ({ page, site }) => {
    await site.open(site.linkTo('/widgets', `<p>Swapped</p>${WIDGETS}`) + slot(WIDGETS));
    await page.getByRole('link', { name: 'Load widgets' }).click();
    await expect(page.getByText('Swapped')).toBeVisible();
    await site.idle();
    await expectWidgetsWork(page);
  });

  test('a modal from the server opens, comes again with errors, and gives way to a toast', async ({ page, site }) => {
    const second = dialog('data-x-open', `<input aria-label="Name" autofocus>${site.linkTo('/saved', TOAST)}`);
    const first = dialog('data-x-open', site.linkTo('/errors', second));
    await site.open(site.linkTo('/form', first) + slot(''));
    await page.getByRole('link', { name: 'Load form' }).press('Enter');
    await expect(page.locator(':modal')).toHaveCount(1);
    await site.idle();
    await page.getByRole('link', { name: 'Load errors' }).press('Enter');
    await expect(page.locator(':modal input')).toBeFocused();
    await site.idle();
    await expect(page.getByRole('dialog', { name: 'Details' })).toBeVisible();
    await page.getByRole('link', { name: 'Load saved' }).press('Enter');
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
    await expectNoModal(page);
    await expect(page.getByRole('link', { name: 'Load form' })).toBeFocused();
  });

  test('widgets work after a boosted link, and after Back restores them', async ({ page, site }) => {
    await site.open(WIDGETS, WIDGETS);
    await expectWidgetsWork(page);
    // Leaves with a password revealed and a menu open.
    await page.locator('toggle-password button').click();
    await page.getByRole('button', { name: 'Actions' }).click();
    await page.getByRole('menuitem', { name: 'Elsewhere' }).click();
    await site.expectPage('Two');
    await expectWidgetsWork(page);
    await site.back();
    await site.expectPage('One');
    await expectWidgetsWork(page);
  });

  test('a select or tooltip that was open when the page was left comes back closed', async ({ page, site }) => {
    await site.open(WIDGETS, WIDGETS);
    await site.follow('To two', 'Two');
    await page.getByRole('combobox').click();
    await site.back();
    await site.expectPage('One');
    await page.getByRole('button', { name: 'Share' }).hover();
    await expect(page.getByRole('tooltip')).toBeVisible();
    await site.forward();
    await site.expectPage('Two');
    await page.mouse.move(0, 0);
    await expect(page.getByRole('listbox')).toHaveCount(0);
    await site.back();
    await site.expectPage('One');
    await expect(page.getByRole('tooltip')).toHaveCount(0);
    await expectWidgetsWork(page);
  });

  test('a flash message shows once, and not again after Back', async ({ page, site }) => {
    const flashes = [TOAST];
    await site.open(() => flashes.pop() ?? '', TOAST.replace('Saved', 'Welcome'));
    await expect(page.locator('.Toast:visible')).toContainText(['Saved']);
    await site.follow('To two', 'Two');
    await expect(page.getByText('Welcome')).toBeVisible();
    // Under htmx the first toast stays on screen across the visit. What counts is the copy in the page cache.
    const buttons = await page.getByRole('button', { name: 'OK' }).elementHandles();
    for (const button of buttons) await button.click();
    await site.back();
    await site.expectPage('One');
    await expect(page.locator('.Toast')).toHaveCount(0);
  });
});

// htmx 2 has no morphing of its own.
forEachFramework(
  () => {
    test('widgets work after a morph, and keep the theme', async ({ page, site }) => {
      await site.open(`${WIDGETS}<button type="button" data-x-toggle="theme">Theme</button>`);
      await page.getByRole('button', { name: 'Theme' }).click();
      await expectWidgetsWork(page);
      await site.morph();
      await expect(page.locator('html')).toHaveAttribute('data-x-theme', 'dark');
      await expectWidgetsWork(page);
    });

    test('a morph that drops `open` closes the modal and frees the page', async ({ page, site }) => {
      await site.open(modal());
      await openModal(page);
      await site.morph();
      await expectNoModal(page);
      await openModal(page);
    });

    test('a menu stays open through a morph, and then gives the focus back to its button', async ({ page, site }) => {
      await site.open(WIDGETS);
      await page.getByRole('button', { name: 'Actions' }).press('Enter');
      await site.morph();
      await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(page.getByRole('button', { name: 'Actions', expanded: false })).toBeFocused();
    });

    test('a morph brings a modal with errors, and then a flash message', async ({ page, site }) => {
      const versions = [dialog(), dialog('data-x-open'), dialog() + TOAST];
      await site.open(() => versions.shift());
      await site.morph();
      await expect(page.locator(':modal')).toHaveCount(1);
      await site.morph();
      await expectNoModal(page);
      await expect(page.locator(':popover-open .Toast')).toBeVisible();
    });

    test('each morph can bring a new flash message', async ({ page, site }) => {
      let count = 0;
      await site.open(() => TOAST.replace('Saved', `Saved ${++count}`));
      for (const text of ['Saved 2', 'Saved 3']) {
        await site.morph();
        await expect(page.locator(':popover-open .Toast', { hasText: text })).toBeVisible();
      }
    });
  },
  FRAMEWORKS.filter(({ morph }) => morph),
);

forEachFramework(
  () => {
    test('a stream removes an open modal and appends a toast', async ({ page, server, site }) => {
      const streams = `<turbo-stream action="remove" target="dialog"></turbo-stream>
        <turbo-stream action="append" targets="main"><template>${TOAST}</template></turbo-stream>`;
      server.add('/save', streams, { 'content-type': 'text/vnd.turbo-stream.html' });
      await site.open(modal('', '<form method="post" action="/save"><button>Save</button></form>'));
      await openModal(page);
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText('Saved')).toBeVisible();
      await expectNoModal(page);
    });
  },
  FRAMEWORKS.filter(({ name }) => name === 'Turbo'),
);
