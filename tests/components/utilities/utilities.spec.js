import { boxOf, chromiumOnly, expect, test } from '../../support/fixtures.js';

const STEPS = [0, 1, 2, 3, 4, 5, 6, 8, 12];

/** The sides that each suffix reaches on a right-to-left page. */
const SIDES = {
  '': 'Top Right Bottom Left',
  x: 'Right Left',
  y: 'Top Bottom',
  s: 'Right',
  e: 'Left',
  t: 'Top',
  b: 'Bottom',
};

test('every step exists for every side of margin and padding, and for gaps', async ({ page, load }) => {
  const targets = { gap: ['rowGap', 'columnGap'], 'gap-x': ['columnGap'], 'gap-y': ['rowGap'] };
  for (const property of ['margin', 'padding']) {
    for (const [suffix, sides] of Object.entries(SIDES)) {
      targets[property[0] + suffix] = sides.split(' ').map((side) => property + side);
    }
  }
  const cases = Object.entries(targets).flatMap(([prefix, properties]) =>
    STEPS.map((step) => ({ name: `${prefix}-${step}`, properties, length: `${step * 4}px` })),
  );
  const head = '<style>p { margin: 1px; padding: 1px; gap: 1px }</style>';
  await load(cases.map(({ name }) => `<p class="${name}"></p>`).join(''), { dir: 'rtl', head });
  const wrong = await page.evaluate(
    (all) =>
      all.filter(({ name, properties, length }) =>
        properties.some((property) => getComputedStyle(document.querySelector(`.${name}`))[property] !== length),
      ),
    cases,
  );
  expect(wrong).toEqual([]);
});

test('a side wins over all sides, and a wider breakpoint over a narrower one', async ({ page, load }) => {
  await load('<p class="mt-2 my-4 m-0 d-none d-sm-block d-md-flex d-lg-grid d-xl-inline-block">Text</p>');
  await expect(page.locator('p')).toHaveCSS('margin', '8px 0px 16px');
  for (const [width, display] of Object.entries({
    575: 'none',
    576: 'block',
    768: 'flex',
    1024: 'grid',
    1280: 'inline-block',
  })) {
    await page.setViewportSize({ width: Number(width), height: 720 });
    await expect(page.locator('p')).toHaveCSS('display', display);
  }
});

test('.off-screen stays out of sight in a transformed ancestor far down the page', async ({ page, load }) => {
  await load('<div style="margin-top: 20000px; transform: scale(1)"><p class="off-screen">Away</p></div>');
  expect((await boxOf(page.locator('p'))).bottom).toBeLessThan(0);
});

test('print classes win on paper only', chromiumOnly('media emulation'), async ({ page, load }) => {
  await load('<p class="d-xl-flex d-print-none">Screen</p><p class="d-none d-print-block">Paper</p>');
  await expect(page.locator('p:visible')).toHaveText(['Screen']);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('p:visible')).toHaveText(['Paper']);
});
