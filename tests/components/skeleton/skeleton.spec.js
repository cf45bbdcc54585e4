import { boxOf, chromiumOnly, example, expect, test } from '../../support/fixtures.js';

test('holds the room of a picture, lines and a block', async ({ page, load }) => {
  await load(example('skeleton/card'));
  const [circle, line, short, block] = await Promise.all((await page.locator('.Skeleton').all()).map(boxOf));
  expect([circle.width, circle.height, line.height, block.height]).toEqual([32, 32, 14, 112]);
  expect(short.width / line.width).toBeCloseTo(0.6);
});

test('pulses unless motion is reduced', chromiumOnly('media emulation'), async ({ page, load }) => {
  await load(example('skeleton/card'));
  const running = () => page.evaluate(() => document.getAnimations().length);
  expect(await running()).toBe(4);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(running).toBe(0);
});
