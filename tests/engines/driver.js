import { expect, test } from '../support/fixtures.js';
import { STRICT_POLICY } from '../support/server.js';
import { WAYS_IN } from '../support/ways-in.js';
import { mainPaths } from './paths.js';

const FAR_DOWN = 1260;

/** Declares a Playwright test for each main path, under a strict policy. */
export function testMainPaths({ way = 'the CDN file', isScrolled = false } = {}) {
  for (const [name, walk] of Object.entries(mainPaths)) {
    test(name, async ({ page, load, server }) => {
      const run = (fn, ...args) => page.evaluate(`(${fn})(...${JSON.stringify(args)})`);
      server.add('/tall.css', `main { padding-block: ${FAR_DOWN}px }`, { 'content-type': 'text/css' });
      await walk({
        async load(html) {
          const head = isScrolled ? '<link rel="stylesheet" href="/tall.css">' : '';
          await WAYS_IN[way]({ page, load, server }, html, { head, headers: STRICT_POLICY });
          if (isScrolled) await run((top) => scrollTo(0, top), FAR_DOWN);
        },
        click: (selector) => page.locator(selector).first().click(),
        hover: (selector) => page.locator(selector).first().hover(),
        type: (text) => page.keyboard.type(text),
        async press(...keys) {
          for (const key of keys) await page.keyboard.press(key);
        },
        run,
        // The page may be on its way to the next one.
        until: (fn, ...args) =>
          expect
            .poll(() => run(fn, ...args).catch(() => false), { message: `${fn} ${args}`, intervals: [20, 50, 100] })
            .toBeTruthy(),
      });
    });
  }
}
