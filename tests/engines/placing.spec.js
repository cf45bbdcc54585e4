import { readFileSync } from 'node:fs';
import { boxOf, expect, settled, test } from '../support/fixtures.js';
import { WAYS_IN } from '../support/ways-in.js';
import { content, item, menuOf } from '../components/menu/support.js';

const README = /```html\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))[1];
const MARKUP = README.slice(README.indexOf('<button'), README.lastIndexOf('</dialog>') + '</dialog>'.length);
const SIX = content(...['One', 'Two', 'Three', 'Four', 'Five', 'Six'].map((label) => item(label)));

test("scrolled far down, the README's page places its overlays alike through every way in", async ({
  page,
  load,
  server,
}) => {
  const html = `<div style="padding:1900px 300px 900px">${MARKUP.replace('data-x-tooltip', 'data-x-placement="top" $&')}${menuOf(SIX).replace('Open', 'Actions')}</div>`;
  const results = [];
  for (const open of Object.values(WAYS_IN)) {
    await open({ page, load, server }, html);
    await page.evaluate(() => scrollTo(0, 1260));
    const boxes = {};
    for (const [name, trigger, act, surface] of [
      ['tooltip', '[data-x-tooltip]', 'move', '.Tooltip'],
      ['menu', '[data-x-toggle=menu]', 'click', '.Menu'],
      ['modal', '[data-x-toggle=modal]', 'click', '.ModalDialog'],
    ]) {
      // By the mouse itself, as a locator's action in Firefox first scrolls its element to the middle.
      const { left, top } = await boxOf(page.locator(trigger));
      await page.mouse[act](left + 10, top + 10);
      await expect(page.locator(surface)).toBeVisible();
      boxes[name] = { trigger: await boxOf(page.locator(trigger)), surface: await boxOf(page.locator(surface)) };
      await page.keyboard.press('Escape');
    }
    results.push(boxes);
  }
  const [{ tooltip, menu, modal }] = results;
  expect(tooltip.trigger.top - tooltip.surface.bottom).toBeCloseTo(8, 0);
  expect(menu.trigger.top - menu.surface.bottom, 'the menu flips at the bottom edge').toBeCloseTo(8, 0);
  expect(menu.surface.height).toBeGreaterThan(6 * 32);
  expect(modal.surface.top + modal.surface.bottom).toBeCloseTo(720, 0);
  expect(results.slice(1)).toEqual([results[0], results[0]]);
});

test('an open menu that nobody touches does no work', async ({ page, load }) => {
  await load(menuOf(SIX));
  await page.getByText('Open').click();
  await settled(page);
  await settled(page);
  const work = await page.evaluate(async () => {
    const calls = [];
    const nextFrame = requestAnimationFrame.bind(window);
    for (const [owner, name] of [
      [window, 'requestAnimationFrame'],
      [Element.prototype, 'getBoundingClientRect'],
      [Element.prototype, 'getClientRects'],
    ]) {
      const original = owner[name];
      owner[name] = function (...parameters) {
        calls.push(name);
        return original.apply(this, parameters);
      };
    }
    for (let frame = 0; frame < 10; frame++) await new Promise(nextFrame);
    return [...calls];
  });
  expect(work).toEqual([]);
});

test('without script, a menu stands where its placement says', async ({ page, load }) => {
  await load(
    `<div style="padding:300px"><button popovertarget="menu">Open</button>
    <div id="menu" class="Menu" popover data-x-placement="top-end">${SIX}</div></div>`,
    { script: null },
  );
  await page.getByText('Open').click();
  const [trigger, menu] = [await boxOf(page.getByText('Open')), await boxOf(page.locator('.Menu'))];
  expect(trigger.top - menu.bottom).toBeCloseTo(8, 0);
  expect(menu.right).toBeCloseTo(trigger.right, 0);
});
