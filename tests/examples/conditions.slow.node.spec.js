// Every example under conditions that its author did not have in front of them.
import { examples } from '../support/examples.js';
import { example, expect, expectAccessible, settled, test } from '../support/fixtures.js';
import { STRICT_POLICY } from '../support/server.js';

const TRIGGERS =
  '[data-x-toggle=modal],[data-x-toggle=menu],[data-x-toggle=popover],[data-x-toggle=tooltip],[data-x-tooltip],.SelectTrigger';
const SURFACES = ':modal > .ModalDialog, :popover-open:not(.ToastStack)';

const sidewaysScroll = (page) =>
  page.evaluate(() => Math.max(0, document.documentElement.scrollWidth - document.documentElement.clientWidth));

/** Text that a box cuts off at the bottom. */
const clippedText = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('body *')]
      .filter(
        (box) => box.clientHeight > 1 && box.innerText?.trim() && /hidden|clip/.test(getComputedStyle(box).overflowY),
      )
      .filter((box) => box.scrollHeight > box.clientHeight + 2)
      .map((box) => box.className),
  );

/** Opens each overlay in turn, on a fresh page when the last one would not close. */
async function withEachOverlay(page, press, check) {
  const triggers = page.locator(`:is(${TRIGGERS}):not(:disabled,[aria-disabled=true],[aria-busy=true]):visible`);
  for (let index = 0, count = await triggers.count(); index < count; index++) {
    await press(triggers.nth(index));
    await expect(page.locator(SURFACES).first()).toBeVisible();
    await settled(page);
    await check(page.locator(SURFACES).first());
    await page.keyboard.press('Escape');
    // A modal's step back in the history would cancel the next navigation.
    await page.waitForFunction(() => !history.state?.orielModals);
    if (await page.locator(SURFACES).count()) await page.reload();
  }
}

test.describe('320 px, RTL, touch, forced colours, reduced motion and a strict policy', () => {
  test.use({
    viewport: { width: 320, height: 568 },
    hasTouch: true,
    contextOptions: { forcedColors: 'active', reducedMotion: 'reduce' },
  });

  for (const name of examples) {
    test(name, async ({ page, load }) => {
      await load(example(name), { dir: 'rtl', headers: STRICT_POLICY });
      await page.evaluate(() => {
        window.moved = [];
        for (const type of ['animationend', 'animationiteration', 'transitionend']) {
          addEventListener(type, (event) => event.elapsedTime && window.moved.push(event.target.className));
        }
      });
      expect(await sidewaysScroll(page)).toBe(0);

      await page.keyboard.press('Tab');
      const hasRing = await page.evaluate(() => {
        const { activeElement: focused, body } = document;
        const drawn = [[focused], [focused, '::after'], [focused.parentElement]].map((box) => getComputedStyle(...box));
        return focused === body || drawn.some(({ outlineStyle }) => outlineStyle !== 'none');
      });
      expect(hasRing, 'the first control shows its focus').toBe(true);
      await page.keyboard.press('Escape');

      await withEachOverlay(
        page,
        (trigger) => trigger.tap(),
        async (surface) => {
          const { x, width, height } = await surface.boundingBox();
          expect([x > -1, x + width < 321], 'the overlay fits the screen').toEqual([true, true]);
          // One that covers the screen has no edge to show.
          if (height < 568) await expect(surface).not.toHaveCSS('border-top-style', 'none');
          expect(await sidewaysScroll(page)).toBe(0);
          expect(await page.evaluate(() => window.moved ?? [])).toEqual([]);
        },
      );
    });
  }
});

test.describe('200 % text, with each overlay open for axe, then with script off', () => {
  for (const name of examples) {
    test(name, async ({ page, load }) => {
      test.slow();
      await load(example(name), { head: '<style>html { font-size: 200% !important }</style>' });
      expect([await sidewaysScroll(page), await clippedText(page)]).toEqual([0, []]);
      const open = async (trigger) =>
        (await trigger.getAttribute('data-x-tooltip')) ? trigger.hover() : trigger.click();
      await withEachOverlay(page, open, async () => {
        expect(await clippedText(page)).toEqual([]);
        await expectAccessible(page);
      });

      await page.setViewportSize({ width: 320, height: 568 });
      await load(example(name).replace(/<script.*?<\/script>/gs, ''), { script: null });
      expect(await sidewaysScroll(page)).toBe(0);
      for (const content of await page
        .locator(':is(.TabsPane, .Select, .Toast, .Alert):not(dialog *, [popover] *)')
        .all()) {
        await expect(content).toBeVisible();
      }
    });
  }
});
