import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('keeps lines readable, and a heading close to what follows it', async ({ page, load }) => {
  await load(example('prose/article'));
  const [text, heading, list] = await Promise.all(['p', 'h3', 'ol'].map((part) => boxOf(page.locator(part))));
  expect(text.width).toBeLessThan(800);
  expect(heading.top - text.bottom).toBeGreaterThan(list.top - heading.bottom);
});

test('wide code and tables scroll by themselves', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await load(example('prose/article').replace('A fix', 'wide'.repeat(40)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('components inside keep their size', async ({ page, load }) => {
  const parts = ['pagination/basic', 'card/table', 'alert/dismissible', 'side-nav/basic'].map(example).join('');
  await load(
    `<div style="width: 600px"><div>${parts}</div><div class="Prose" style="line-height: 1.5">${parts}</div></div>`,
  );
  for (const part of ['.Pagination', '.Card', '.Alert', '.SideNav']) {
    const [outside, inside] = await Promise.all((await page.locator(part).all()).map(boxOf));
    expect(inside.height, part).toBeCloseTo(outside.height, 1);
  }
});
