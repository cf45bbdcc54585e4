import { examples } from '../../support/examples.js';
import { example, expect, expectAccessible, settled, test } from '../../support/fixtures.js';

const withTriggers = examples.filter((name) => /^modal\/(?!confirm|blocking)/.test(name));

for (const name of withTriggers) {
  test(`${name} opens, passes axe, fits 320 px and closes`, async ({ page, load }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await load(example(name), { head: '<style>:root{--x-duration:0s}</style>' });
    const triggers = await page.locator('[data-x-toggle=modal]:not(dialog *)').all();
    expect(triggers).not.toEqual([]);
    for (const trigger of triggers) {
      await trigger.click();
      const dialog = page.locator('dialog:modal');
      await expect(dialog).toHaveAccessibleName(/\w/);
      await expect(dialog.locator(':focus')).toBeInViewport();
      if (trigger === triggers[0]) await expectAccessible(page);
      const overflowing = await dialog.evaluate((element) =>
        [element, ...element.querySelectorAll('[class^=Modal]')]
          .filter((part) => /auto/.test(getComputedStyle(part).overflowX) && part.scrollWidth > part.clientWidth)
          .map((part) => part.className),
      );
      expect(overflowing).toEqual([]);
      await page.keyboard.press('Escape');
      await expect(trigger).toBeFocused();
    }
  });
}

test('a failed save keeps what was typed, and a second try closes the modal', async ({ page, load }) => {
  await load(example('modal/async-save'));
  await page.click('[data-x-toggle]');
  await page.keyboard.type('urgent\n');
  await expect(page.getByRole('alert')).toContainText('exists');
  await expect(page.getByLabel('Name')).toHaveValue('urgent');
  await page.keyboard.type(' now\n');
  await expect(page.locator('dialog')).toBeHidden();
});

test('the blocking modal only ends with its work', async ({ page, load }) => {
  await load(example('modal/blocking'));
  await page.evaluate(() => (window.setTimeout = (finish, delay) => delay && (window.finish = finish)));
  await page.click('[data-x-toggle]');
  for (const key of ['Escape', 'Escape', 'Tab', 'Shift+Tab']) await page.keyboard.press(key);
  await settled(page);
  await expect(page.locator('dialog:modal .ModalHeader__title')).toBeFocused();
  await page.evaluate(() => window.finish());
  await expect(page.locator('dialog')).toBeHidden();
});

test('tabs switch inside a modal without resizing it', async ({ page, load }) => {
  await load(example('modal/tabs'));
  await page.click('[data-x-toggle=modal]');
  await settled(page);
  const box = await page.locator('.ModalDialog').boundingBox();
  await page.getByRole('tab', { name: 'Contact' }).click();
  await expect(page.getByLabel('Support email')).toBeVisible();
  await expect(page.getByLabel('Project name')).toBeHidden();
  expect(await page.locator('.ModalDialog').boundingBox()).toEqual(box);
});
