import { expect, test } from '../support/fixtures.js';
import { mainPaths } from './paths.js';

/** Declares a Playwright test for each main path, on pages loaded with `options`. */
export function testMainPaths(options) {
  for (const [name, walk] of Object.entries(mainPaths)) {
    test(name, async ({ page, load }) => {
      const run = (fn, ...args) => page.evaluate(`(${fn})(...${JSON.stringify(args)})`);
      await walk({
        load: (html) => load(html, options),
        click: (selector) => page.locator(selector).first().click(),
        hover: (selector) => page.locator(selector).first().hover(),
        type: (text) => page.keyboard.type(text),
        async press(...keys) {
          for (const key of keys) await page.keyboard.press(key);
        },
        run,
        // The page may be on its way to the next one.
        until: (fn, ...args) => expect.poll(() => run(fn, ...args).catch(() => false), `${fn} ${args}`).toBeTruthy(),
      });
    });
  }
}
