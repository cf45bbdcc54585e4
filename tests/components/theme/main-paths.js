import assert from 'node:assert/strict';
import { BRANDS, findFaintPairs, SAMPLES } from './brand-sweep.js';

export default {
  async 'any brand colour ends at AA in every theme'(browser) {
    await browser.load(SAMPLES);
    const { faint, fills } = await browser.run(findFaintPairs, BRANDS);
    assert.deepEqual(faint, []);
    assert.ok(fills > BRANDS.length * 2, 'the fills follow the brand');
  },

  async 'Theme changes and is saved'(browser) {
    await browser.load('<button data-x-toggle="theme" data-x-value="dark">Dark</button>');
    await browser.click('button');
    await browser.until(
      () => getComputedStyle(document.body).colorScheme === 'dark' && localStorage['x-theme'] === 'dark',
    );
    await browser.run(() => localStorage.clear());
  },
};
