import { boxOf, expect, test } from '../../support/fixtures.js';
import { centred, expectArrow, expectPlaced, PLACEMENTS } from './helpers.js';

const pair = (attributes = '', style = '', text = 'Some longer text') =>
  `<button id="trigger" class="Button" style="${style}" data-x-toggle="tooltip" data-x-target="#tip">Help</button>
  <span id="tip" class="Tooltip is-hidden" data-x-trigger="click" ${attributes}>${text}<span class="Tooltip__arrow"></span></span>`;

const AT_TOP = 'position:fixed;top:0;left:500px';
const AT_LEFT = 'position:fixed;top:300px;left:0';

async function open(page) {
  await page.click('#trigger');
  await expect(page.locator('#tip')).toBeVisible();
  return [page.locator('#tip'), page.locator('#trigger')];
}

for (const dir of ['ltr', 'rtl']) {
  test(`twelve placements in ${dir}`, async ({ page, load }) => {
    await load(centred(pair()), { dir });
    for (const placement of PLACEMENTS) {
      await page.locator('#tip').evaluate((tip, value) => (tip.dataset.placement = value), placement);
      const parts = await open(page);
      await expectPlaced(...parts, placement, { dir });
      await expectArrow(...parts, placement.split('-')[0]);
      await page.keyboard.press('Escape');
    }
  });
}

test('flips, with its arrow, as the options allow', async ({ page, load }) => {
  for (const [attributes, expected] of [
    ['', 'bottom'],
    ['data-x-flip-fallback-placements="top, right"', 'right'],
    ['data-x-enable-flipping="false" data-x-enable-sizing="0"', 'top'],
  ]) {
    await load(pair(`data-placement="top" ${attributes}`, `${AT_TOP};top:12px`));
    const parts = await open(page);
    await expectPlaced(...parts, expected);
    await expectArrow(...parts, expected);
  }
});

test('flips its alignment unless enable-flipping-cross-axis is off', async ({ page, load }) => {
  await load(pair('data-placement="bottom-end"', `${AT_LEFT};left:10px`));
  await expectPlaced(...(await open(page)), 'bottom-start');
  await load(
    pair(
      'data-placement="bottom-end" data-x-enable-flipping-cross-axis="false" data-x-enable-shifting="false" data-x-enable-sizing="false"',
      AT_LEFT,
    ),
  );
  await expectPlaced(...(await open(page)), 'bottom-end');
});

test('turns to the other axis when asked', async ({ page, load }) => {
  await page.setViewportSize({ width: 200, height: 400 });
  await load(
    pair('data-placement="left" data-x-flip-fallback-axis-side-direction="end"', 'position:fixed;top:150px;left:70px'),
  );
  await expectPlaced(...(await open(page)), 'bottom');
});

test('shifts into the viewport while the arrow stays on the trigger', async ({ page, load }) => {
  await load(pair('', AT_LEFT));
  const [tip, trigger] = await open(page);
  expect((await boxOf(tip)).left).toBeCloseTo(8, 0);
  await expectArrow(tip, trigger, 'bottom');
});

test('narrows to the room that it has', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 500 });
  await load(pair('data-placement="right"', AT_LEFT, 'Several words that need more than one line at this width'));
  const [tip, trigger] = await open(page);
  await expectPlaced(tip, trigger, 'right');
  expect((await boxOf(tip)).right).toBeLessThanOrEqual(312.5);
});

test('offset sets the gap, and a wrapper is the anchor', async ({ page, load }) => {
  await load(
    centred(
      `<div id="anchor" data-x-element="tooltip-wrapper" style="padding:30px">${pair('data-x-offset="20"')}</div>`,
    ),
  );
  const [tip] = await open(page);
  await expectPlaced(tip, page.locator('#anchor'), 'bottom', { gap: 20 });
});

for (const style of ['overflow:hidden;height:44px', 'transform:translate(40px,30px)', 'zoom:1.5', 'contain:paint']) {
  test(`is whole and next to its trigger inside ${style}`, async ({ page, load }) => {
    await load(centred(`<div style="${style}">${pair()}</div>`));
    const [tip, trigger] = await open(page);
    await expectPlaced(tip, trigger, 'bottom');
    const { x, bottom } = await boxOf(tip);
    expect(await page.evaluate(([x, y]) => document.elementFromPoint(x, y).id, [x + 10, bottom - 3])).toBe('tip');
  });
}

test('follows scrolling, resizing and layout shifts', async ({ page, load }) => {
  await load(`<div id="above" style="height:300px"></div><div style="text-align:center;height:2000px">${pair()}</div>`);
  const parts = await open(page);
  await page.evaluate(() => scrollBy(0, 100));
  await expectPlaced(...parts, 'bottom');
  await page.setViewportSize({ width: 700, height: 600 });
  await expectPlaced(...parts, 'bottom');
  await page.evaluate(() => (document.getElementById('above').style.height = '350px'));
  await expectPlaced(...parts, 'bottom');
});

for (const [fate, change] of Object.entries({
  removed: (trigger) => trigger.remove(),
  disabled: (trigger) => (trigger.disabled = true),
  hidden: (trigger) => (trigger.hidden = true),
  'scrolled out of its container': (trigger) => trigger.closest('#box').scrollBy(0, 80),
})) {
  test(`hides when the trigger is ${fate}`, async ({ page, load }) => {
    await load(
      centred(`<div id="box" style="height:100px;overflow:auto"><div style="height:400px">${pair()}</div></div>`),
    );
    const [tip, trigger] = await open(page);
    await boxOf(tip);
    await trigger.evaluate(change);
    await expect(tip).toBeHidden();
  });
}

test('inside a modal it is on top, and Escape closes only the tooltip', async ({ page, load }) => {
  await load(`<button data-x-toggle="modal" data-x-target="#m">Open</button>
    <dialog id="m" class="Modal"><div class="ModalDialog"><div class="ModalBody">
    <input aria-label="Name"><button id="help" data-x-tooltip="About it">Help</button></div></div></dialog>`);
  await page.getByText('Open').click();
  await page.hover('#help');
  await page.getByRole('tooltip').hover();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a wrong placement warns once and falls back', async ({ page, load, warnings }) => {
  await load(centred(pair('data-placement="above"')));
  await expectPlaced(...(await open(page)), 'bottom');
  await page.keyboard.press('Escape');
  await open(page);
  expect(warnings.splice(0)).toEqual([
    expect.stringMatching(/tooltip: data-placement="above" is not valid; use top, top-start/),
  ]);
});

test('shown by script, it stays with a trigger that is below the fold', async ({ page, load }) => {
  await load(`<div style="padding:1500px 300px">${pair('data-placement="right"')}</div>`);
  await page.evaluate(() => Oriel.Tooltip.getOrCreateInstance('#tip').show());
  const [tip, trigger] = [await boxOf(page.locator('#tip')), await boxOf(page.locator('#trigger'))];
  expect(tip.bottom).toBeGreaterThanOrEqual(trigger.top - 1);
  await page.evaluate(() => scrollTo(0, 1200));
  await expectPlaced(page.locator('#tip'), page.locator('#trigger'), 'right');
});

test('a manual one that is scrolled away comes back with its trigger', async ({ page, load }) => {
  await load(`<div style="padding:200px 300px 2000px">${pair().replace('"click"', '"manual"')}</div>`);
  await page.evaluate(() => Oriel.Tooltip.getOrCreateInstance('#tip').show());
  await expect(page.locator('#tip')).toBeVisible();
  await page.evaluate(() => scrollTo(0, 900));
  await expect(page.locator('#tip')).toBeHidden();
  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator('#tip')).toBeVisible();
  await expectPlaced(page.locator('#tip'), page.locator('#trigger'), 'bottom');
});
