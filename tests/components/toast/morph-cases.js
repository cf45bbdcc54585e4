import { expect } from '../../support/fixtures.js';

export default {
  'a toast stays': {
    html: '<p>Page</p>',
    act: (page) => page.evaluate(() => void Oriel.toast('Saved', { duration: 0 })),
    check: (page) => expect(page.locator('.Toast:visible')).toHaveText(['Saved']),
  },
  'a toast stays in the stack of the page': {
    html: '<div id="toasts" class="ToastStack"></div>',
    act: (page) => page.evaluate(() => void Oriel.toast('Saved', { duration: 0 })),
    check: (page) => expect(page.locator('#toasts:popover-open .Toast')).toHaveText(['Saved']),
  },
};
