import { boxesOf, LONG_WORD, measure, overflowOf, resize } from '../flex/geometry.js';
import { boxOf, chromiumOnly, example, expect, test } from '../../support/fixtures.js';

/** Clicks the middle of each part with the mouse, and names the control that got the click. */
async function clicksOn(page, selectors) {
  const log = await page.evaluateHandle(() => {
    const names = [];
    document.addEventListener('click', (event) => {
      event.preventDefault();
      names.push(event.target.closest('a, button, .Tile__target--additional')?.textContent.trim() ?? null);
    });
    return names;
  });
  for (const selector of selectors) {
    const { x, y, width, height } = await boxOf(page.locator(selector).first());
    await page.mouse.click(x + width / 2, y + height / 2);
  }
  return log.jsonValue();
}

async function tabOrder(page) {
  const names = [];
  for (;;) {
    await page.keyboard.press('Tab');
    const name = await page.evaluate(() => document.activeElement.textContent.trim());
    if (name === 'End') return names;
    names.push(name);
  }
}

const PARTS = ['.Tile__image', '.Tile__body p', '.Tile__footer strong'];
const [LAMP, ADD, SAVE, VIEW] = [
  'Table lamp',
  'Add to cart: Table lamp',
  'Save Table lamp',
  'Quick view of Table lamp',
];

const ARRANGEMENTS = {
  covering: { parts: PARTS, clicks: [LAMP, LAMP, LAMP], stops: [LAMP, 'Terracotta planter', 'Oak stool'] },
  controls: {
    parts: [
      ...PARTS,
      '.Badge',
      '.Tile__footer button',
      '.Tile__overlay--topEnd button',
      '.Tile__overlay--action button',
    ],
    clicks: [LAMP, LAMP, LAMP, LAMP, ADD, SAVE, VIEW],
    stops: [LAMP, ADD, SAVE, VIEW],
  },
  image: { parts: [...PARTS, 'a'], clicks: ['Bottle vase', null, null, 'Bottle vase'], stops: ['Bottle vase'] },
  links: {
    parts: ['.Tile__image', '.Tile__name a', 'p a', '.Tile__footer a'],
    clicks: [null, 'Desk clock', 'Northwind Studio', '14 reviews'],
    stops: ['Desk clock', 'Northwind Studio', '14 reviews'],
  },
};

for (const [name, { parts, clicks, stops }] of Object.entries(ARRANGEMENTS)) {
  test(`tile/${name}: tab order, and where clicks land`, async ({ page, load }) => {
    await load(`${example(`tile/${name}`)}<button>End</button>`);
    expect(await tabOrder(page)).toEqual(stops);
    expect(await clicksOn(page, parts)).toEqual(clicks);
  });
}

test('a Button can cover the tile, and an additional target stays above it', async ({ page, load }) => {
  await load(
    example('tile/links')
      .replace('<a href="#reviews">14 reviews</a>', '<button class="Button Tile__target--covering">Open</button>')
      .replace('<strong>', '<strong class="Tile__target--additional">'),
  );
  expect(await clicksOn(page, ['.Tile__image', 'strong', 'p a'])).toEqual(['Open', '$46', 'Northwind Studio']);
});

test('the focus ring of a covering link goes around the tile', async ({ page, load }) => {
  await load(example('tile/controls'));
  await page.keyboard.press('Tab');
  const ring = await page.getByRole('link').evaluate((link) => {
    const { outlineStyle, width } = getComputedStyle(link, '::after');
    return [outlineStyle, Math.round(parseFloat(width)) - link.closest('.Tile').clientWidth];
  });
  expect(ring).toEqual(['solid', 0]);
});

test('the header shows first, at its ratio, inset only on a plain card', async ({ page, load }) => {
  await load(example('tile/covering'), { head: '<style>.Grid { --tile-aspect-ratio: 2 }</style>' });
  for (const width of [320, 576, 768, 1024, 1280]) {
    await resize(page, width);
    const [tiles, images, bodies] = await Promise.all(
      ['.Tile', 'img', '.Tile__body'].map((part) => boxesOf(page, part)),
    );
    images.forEach((image, at) => {
      expect(image.width / image.height).toBeCloseTo(2, 1);
      expect(image.bottom).toBeCloseTo(bodies[at].top, 0);
      expect(image.left - tiles[at].left).toBeCloseTo([0, 17, 1][at], 0);
    });
  }
});

test('Tile--evenHeight fills its item, with the footer at the bottom', async ({ page, load }) => {
  const item = (text) => `<div class="Flex__item Flex__item--6"><div class="Tile Tile--card Tile--evenHeight">
    <div class="Tile__body">${text}</div><div class="Tile__footer">Price</div></div></div>`;
  await load(`<div class="Flex">${item('Short')}${item('Long '.repeat(200))}</div>`);
  const [short, long] = await measure(page, '.Tile__footer', 'top');
  expect(short).toBe(long);
});

test('a long name, a missing image and long overlays stay inside', async ({ page, load }) => {
  await resize(page, 320);
  await load(
    example('tile/controls')
      .replace('Table lamp', LONG_WORD)
      .replace('$89', LONG_WORD)
      .replace('lamp.svg', 'gone.svg')
      .replace('>New<', `>${'Very new '.repeat(9)}<`),
  );
  expect(await overflowOf(page)).toBe(0);
  const [image] = await boxesOf(page, 'img');
  expect(image.width / image.height).toBeCloseTo(4 / 3, 1);
});

test('corner overlays follow the reading direction', async ({ page, load }) => {
  await load(example('tile/controls'), { dir: 'rtl' });
  const [image, start, end] = await boxesOf(page, 'img, .Tile__overlay');
  const corners = [image.right, image.top, image.left, image.top].map((edge) => expect.closeTo(edge, 1));
  expect([start.right, start.top, end.left, end.top]).toEqual(corners);
});

test('an onHover overlay shows on hover and on focus', async ({ page, load }) => {
  await load(example('tile/controls'));
  const overlay = page.locator('.Tile__overlay--onHover');
  await page.locator('.Tile').hover();
  await expect(overlay).toHaveCSS('opacity', '1');
  await page.mouse.move(1200, 700);
  await expect(overlay).toHaveCSS('opacity', '0');
  await page.keyboard.press('Tab');
  await expect(overlay).toHaveCSS('opacity', '1');
});

test.describe('on a touch screen', chromiumOnly('touch'), () => {
  test.use({ hasTouch: true, isMobile: true });

  test('an onHover overlay always shows', async ({ page, load }) => {
    await load(example('tile/controls'));
    await expect(page.locator('.Tile__overlay--onHover')).toHaveCSS('opacity', '1');
  });
});

for (const kind of ['covering', 'image']) {
  test(`the ${kind} class works on a heading that holds the link`, async ({ page, load }) => {
    await load(`<article class="Tile" style="width: 300px">
      <div class="Tile__body"><h3 class="Tile__name Tile__target--${kind}"><a href="#lamp">Lamp</a></h3></div>
      <div class="Tile__header"><div class="Tile__image"></div></div></article>`);
    await page.mouse.click(150, 100);
    await expect(page).toHaveURL(/#lamp$/);
  });
}
