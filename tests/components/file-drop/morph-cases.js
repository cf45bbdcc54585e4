import { expect } from '@playwright/test';
import { example } from '../../support/server.js';
import { namesIn, pdf } from './support.js';

export default {
  'chosen files stay chosen and listed': {
    html: `<form>${example('file-drop/basic')}</form>`,
    async act(page) {
      await page.locator('[type=file]').setInputFiles([pdf('a.pdf'), pdf('b.pdf')]);
      await page.getByRole('button', { name: 'Remove b.pdf' }).focus();
    },
    async check(page) {
      await expect(page.locator('.FileDrop__list li')).toHaveCount(2);
      await expect(page.getByRole('button', { name: 'Remove b.pdf' })).toBeFocused();
      expect(await namesIn(page)).toEqual(['a.pdf', 'b.pdf']);
    },
  },
};
