import { measure, overflowOf } from '../flex/geometry.js';
import { expect, test } from '../../support/fixtures.js';

const HIDDEN = '<span class="sr-only">End</span>';
const TALL = `<div style="height: 3200px"></div>${HIDDEN}`;
const WIDE = `<span style="display: inline-block; width: 3000px"></span>${HIDDEN}`;

const view = (axis, content) => `<div class="ScrollView ScrollView--${axis}" data-x-toggle="scrollView">
  <div class="ScrollView__viewport"><div class="ScrollView__content">${content}</div></div></div>`;

test('it keeps within its parent, and hidden text far along a scroller does not make the page scroll', async ({
  page,
  load,
}) => {
  await load(`<div style="height: 160px">${view('vertical', TALL)}</div>
    <div style="display: grid; justify-items: start">${view('horizontal', WIDE)}</div>
    <div class="Prose"><pre>${WIDE}</pre><table><tr><td style="white-space: nowrap">${WIDE}</td></tr></table></div>`);
  expect(await measure(page, '.ScrollView--vertical', 'height')).toEqual([160]);
  expect(await overflowOf(page)).toBe(0);
  expect(await page.locator('html').evaluate((html) => html.scrollHeight - html.clientHeight)).toBe(0);
});
