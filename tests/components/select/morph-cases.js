import { expect } from '../../support/fixtures.js';
import { activeLabel, optionsOf, selectOf, triggerOf } from './support.js';

const TREES = optionsOf('Amber', 'Birch', 'Beech', 'Cedar');

export default {
  'a Select keeps the focus and its name': {
    html: `<div>${selectOf(TREES)}<button>Save</button></div>`,
    act: (page) => triggerOf(page).focus(),
    async check(page) {
      await expect(page.getByRole('combobox', { name: 'Field' })).toBeFocused();
      await expect(page.locator('main button')).toHaveText(['Amber', 'Save']);
    },
  },
  'an open Select keeps its list, search text and highlight': {
    html: `<div>${selectOf(TREES, 'multiple data-x-search')}</div>`,
    async act(page) {
      await triggerOf(page).press('b');
      await page.keyboard.press('ArrowDown');
    },
    async check(page) {
      await expect(page.locator('.MenuSearch:focus')).toHaveValue('b');
      await expect(page.getByRole('listbox', { name: 'Field' })).toBeVisible();
      expect(await activeLabel(page)).toBe('Beech');
      await page.keyboard.press('Enter');
      await expect(page.locator('select')).toHaveValues(['Beech']);
    },
  },
  'a field without an id after a Select stays itself, with the focus': {
    html: `<div>${selectOf(TREES)} <input aria-label="Note"> <input aria-label="More"></div>`,
    async act(page) {
      await page.getByLabel('Note').focus();
      await page.getByLabel('Note').evaluate((input) => (input.isOriginal = true));
    },
    check: (page) => expect(page.locator('input:focus')).toHaveJSProperty('isOriginal', true),
  },
  'a created option stays chosen': {
    html: `<form>${selectOf(TREES, 'multiple data-x-chips data-x-create')}</form>`,
    async act(page) {
      await triggerOf(page).click();
      await page.keyboard.type('Oak,');
    },
    async check(page) {
      await expect(page.locator('select')).toHaveValues(['Oak']);
      await expect(page.locator('.Tag')).toHaveText(['Oak']);
    },
  },
};
