import { readFileSync } from 'node:fs';
import { examples } from '../support/examples.js';
import { chromiumOnly, example, expect, test } from '../support/fixtures.js';

const fragments = examples.map((name) => [name, example(name)]).filter(([, markup]) => !/^<!doctype/i.test(markup));

// Bare `.sr-only` text escapes a scroller of the page's own that is not positioned, as the page on hiding says.
const DOCUMENTED_LIMIT = /^(hiding\/sr-only|skeleton\/card): in a scroller, lengthens the page/;

/** The faults that a check of awkward.js finds in any example, all on one page. */
async function faultsOf({ page, load }, check, width) {
  await page.setViewportSize({ width, height: 720 });
  await load('', { script: '' });
  await page.addScriptTag({ content: readFileSync('tests/examples/awkward.js', 'utf8') });
  return page.evaluate(
    ([all, name]) =>
      all.flatMap(([title, markup]) => [...new Set(window.awkward[name](markup))].map((fault) => `${title}: ${fault}`)),
    [fragments, check],
  );
}

test('every example holds awkward content, in awkward parents', async ({ page, load }) => {
  expect(fragments.length).toBeGreaterThan(100);
  test.slow();
  const faults = await faultsOf({ page, load }, 'onScreen', 360);
  expect(faults.filter((fault) => !DOCUMENTED_LIMIT.test(fault))).toEqual([]);
});

test.describe('on paper', chromiumOnly('media emulation'), () => {
  test('no example is cut off', async ({ page, load }) => {
    await page.emulateMedia({ media: 'print' });
    expect(await faultsOf({ page, load }, 'onPaper', 700)).toEqual([]);
  });
});
