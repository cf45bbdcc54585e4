import { boxOf, chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { optionsOf, paste, posted, selectOf, triggerOf } from './support.js';

const TREES =
  '<option selected>Ash</option><option selected>Birch</option><option selected>Cedar</option><option>Elm</option><option disabled>Yew</option>';
const chipsOf = (attributes = '') =>
  `<form>${selectOf(TREES, `multiple data-x-chips ${attributes}`)}<button type="reset">Reset</button></form>`;
const announcer = (page) => page.locator('[data-oriel-announcer]');

async function expectChosen(page, labels) {
  await expect(page.locator('.Tag')).toHaveText(labels);
  expect(await posted(page)).toEqual(labels);
}

for (const [dir, back, forward] of [
  ['ltr', 'ArrowLeft', 'ArrowRight'],
  ['rtl', 'ArrowRight', 'ArrowLeft'],
]) {
  test(`chips are reached by arrows and removed by keys in ${dir}, each change announced`, async ({ page, load }) => {
    await load(chipsOf(), { dir });
    await page.keyboard.press('Tab');
    for (const [key, name] of [
      [back, 'Remove Cedar'],
      ['Home', 'Remove Ash'],
      [forward, 'Remove Birch'],
      ['Delete', 'Remove Cedar'],
    ]) {
      await page.keyboard.press(key);
      await expect(page.locator(':focus')).toHaveAccessibleName(name);
    }
    await expect(announcer(page)).toHaveText('Birch removed');
    await page.keyboard.press('Enter');
    await expect(triggerOf(page)).toBeFocused();
    await expect(announcer(page)).toHaveText('Cedar removed');
    await page.keyboard.press('Backspace');
    await expectChosen(page, []);
    await expect(announcer(page)).toHaveText('Ash removed');
    for (const key of ['e', 'Enter']) await page.keyboard.press(key);
    await expect(announcer(page)).toHaveText('Elm added');
    await page.keyboard.press('Escape');
    await page.getByText('Reset').click();
    await expectChosen(page, ['Ash', 'Birch', 'Cedar']);
  });
}

test('max refuses more and says so; the clear button empties it; a disabled select has no live buttons', async ({
  page,
  load,
}) => {
  await load(chipsOf('data-x-max="3" data-x-clearable'));
  await triggerOf(page).click();
  await expect(page.locator('.MenuNotice')).toHaveText('Choose up to 3');
  await expectAccessible(page);
  await page.getByRole('option', { name: 'Elm' }).click();
  await expectChosen(page, ['Ash', 'Birch', 'Cedar']);
  await page.getByRole('button', { name: 'Remove Ash' }).click();
  await page.getByRole('option', { name: 'Elm' }).click();
  await expectChosen(page, ['Birch', 'Cedar', 'Elm']);
  await page.locator('select').evaluate((select) => (select.disabled = true));
  await expect(page.locator('.SelectBox button:enabled:visible')).toHaveCount(0);
  await page.locator('select').evaluate((select) => (select.disabled = false));
  await page.getByRole('button', { name: 'Clear' }).click();
  await expectChosen(page, []);
  await expect(triggerOf(page)).toBeFocused();
});

test('a single select clears to its empty option, or to one that is added, and then fails required', async ({
  page,
  load,
}) => {
  for (const empty of ['<option value=""></option>', '']) {
    await load(
      `<form>${selectOf(`${empty}<option>a</option><option selected>b</option>`, 'required data-x-clearable data-x-placeholder="None"')}</form>`,
    );
    await page.getByRole('button', { name: 'Clear' }).click();
    await expect(triggerOf(page)).toHaveText('None');
    expect([await posted(page), await page.evaluate(() => document.forms[0].checkValidity())]).toEqual([[''], false]);
  }
});

test('Enter, a comma and a pasted list create options, as text and without duplicates', async ({ page, load }) => {
  await load(chipsOf('data-x-create'));
  await triggerOf(page).click();
  await page.keyboard.type('<b>Oak');
  await expect(page.getByRole('option')).toHaveText(['Add "<b>Oak"']);
  await page.keyboard.type('\nfir, elm,ASH,FIR,');
  await expectChosen(page, ['Ash', 'Birch', 'Cedar', 'Elm', '<b>Oak', 'fir']);
  await paste(page, 'Pine\r\nLime\tYew\tpine');
  await expectChosen(page, ['Ash', 'Birch', 'Cedar', 'Elm', '<b>Oak', 'fir', 'Pine', 'Lime']);
  await expect(page.locator('.MenuNotice')).toHaveText('Left out: Yew');
  await page.keyboard.press('Backspace');
  await expect(page.locator('option', { hasText: 'Lime' })).toHaveCount(0);
  await page.evaluate(() => document.forms[0].reset());
  await expectChosen(page, ['Ash', 'Birch', 'Cedar']);
  await expect(page.locator('select option')).toHaveCount(5);
});

test('a double click removes one chip', chromiumOnly('click count'), async ({ page, load }) => {
  await load(
    `<form>${selectOf('<option selected>a1<option selected>a2<option selected>a3', 'multiple data-x-chips')}</form>`,
  );
  await page.getByRole('button', { name: 'Remove a1' }).dblclick();
  await expectChosen(page, ['a2', 'a3']);
});

test('the buttons follow a language that comes later', async ({ page, load }) => {
  await load(`<div lang="de">${chipsOf('data-x-clearable')}</div>`);
  const buttons = page.locator('.Tag button, .SelectBox__clear');
  await expect(buttons.first()).toHaveAccessibleName('Remove Ash');
  await page.addScriptTag({ url: '/dist/locales/de.js' });
  await expect(buttons.first()).toHaveAccessibleName('Ash entfernen');
  await expect(buttons.last()).not.toHaveAccessibleName('Clear');
  await page.locator('div[lang]').evaluate((part) => (part.lang = 'en'));
  await expect(buttons.last()).toHaveAccessibleName('Clear');
});

test('a single select takes one new value', async ({ page, load }) => {
  await load(`<form>${selectOf(optionsOf('a'), 'data-x-create')}</form>`);
  for (const text of ['one', 'two']) {
    await triggerOf(page).click();
    await page.keyboard.type(`${text}\n`);
  }
  await expect(triggerOf(page)).toBeFocused();
  await expect(page.locator('select option')).toHaveText(['a', 'two']);
  expect(await posted(page)).toEqual(['two']);
});

test('an option shows its description and image', async ({ page, load }) => {
  await load(example('select/rich-options'));
  await triggerOf(page).click();
  await expect(page.locator('[role=option]:has(img) .MenuItem__description').first()).toBeVisible();
  await expectAccessible(page);
});

test.describe('on a phone', chromiumOnly('touch input or input method'), () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 568 } });

  test('a tap on Save posts the tag that is being typed', async ({ page, load }) => {
    await load(
      `<form>${selectOf(TREES, 'multiple data-x-chips data-x-create')}<button style="margin-top:200px">Save</button></form>`,
    );
    await triggerOf(page).tap();
    await page.keyboard.insertText('Horse chestnut');
    await page.getByText('Save').tap();
    await expect(page).toHaveURL(/field=Cedar&field=Horse\+chestnut$/);
  });

  test('in a modal, chips wrap and answer taps, and an input method creates only what it commits', async ({
    page,
    load,
  }) => {
    await load(
      `<dialog class="Modal" aria-label="Edit" data-x-open><div class="ModalDialog"><div class="ModalBody">${chipsOf('data-x-create')}</div></div></dialog>`,
    );
    await triggerOf(page).tap();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'とう、', selectionStart: 3, selectionEnd: 3 });
    await expect(page.locator('.Tag')).toHaveCount(3);
    await session.send('Input.insertText', { text: '東京、' });
    await page.getByRole('option', { name: 'Elm' }).tap();
    await page.getByRole('button', { name: 'Remove Ash' }).tap();
    await expectChosen(page, ['Birch', 'Cedar', 'Elm', '東京']);
    for (const part of ['.SelectBox', '.Menu'])
      expect((await boxOf(page.locator(part))).right).toBeLessThanOrEqual(320);
    await expect(page.getByRole('dialog')).toBeVisible();
  });
});
