import { boxesOf, LONG_WORD, measure, overflowOf, resize } from '../flex/geometry.js';
import { example, expect, test } from '../../support/fixtures.js';

const grid = (classes, count) => `<div class="Grid ${classes}">${'<div>Cell</div>'.repeat(count)}</div>`;
const distinct = async (page, selector, side) => new Set(await measure(page, selector, side)).size;

test('a Grid fits as many equal columns as it can, up to its limit', async ({ page, load }) => {
  await load(grid('free', 6) + grid('Grid--cols3 Grid--gap0', 6) + grid('Grid--cols4 Grid--gap6', 6));
  const columnsAt = {
    200: [1, 1, 1],
    576: [2, 2, 2],
    768: [3, 3, 3],
    1025: [4, 3, 3],
    1280: [5, 3, 4],
    1601: [6, 3, 4],
  };
  for (const [width, columns] of Object.entries(columnsAt)) {
    await resize(page, +width);
    const counts = ['.free', '.Grid--cols3', '.Grid--cols4'].map((name) => distinct(page, `${name} > *`, 'left'));
    expect(await Promise.all(counts), `at ${width} px`).toEqual(columns);
    expect(await overflowOf(page)).toBe(0);
  }
});

test('few cells stretch, unless the number of columns is given', async ({ page, load }) => {
  await load(grid('', 2) + grid('Grid--cols4', 1));
  expect(await measure(page, '.Grid > *', 'width')).toEqual([632, 632, 308]);
});

test('a long word widens no column, and a nested Grid starts afresh', async ({ page, load }) => {
  await load(`<div class="Grid Grid--cols2 Grid--gap0"><div>${LONG_WORD}</div>${grid('inner', 2)}</div>`);
  expect(await measure(page, '.Grid > *', 'width')).toEqual([640, 640, 312, 312]);
});

const direct = example('grid/subgrid');
const inListItems = direct
  .replace(/<li (class="Tile.*?")>/g, '<li><article $1>')
  .replaceAll('</li>', '</article></li>');

for (const [name, markup] of Object.entries({ 'as children': direct, 'inside list items': inListItems })) {
  test(`Grid--subgrid lines up the rows of tiles ${name}`, async ({ page, load }) => {
    await load(markup);
    await page
      .locator('.Tile')
      .first()
      .evaluate((tile) => {
        tile.style.setProperty('--tile-aspect-ratio', '1');
        tile.querySelector('strong').textContent = 'From $89, with free delivery on all orders over $50';
      });
    for (const part of ['.Tile__header', '.Tile__body', '.Tile__footer']) {
      expect(await distinct(page, part, 'top'), part).toBe(1);
    }
    await resize(page, 320);
    const [first, second] = await boxesOf(page, '.Tile');
    expect(second.top - first.bottom).toBeCloseTo(16, 0);
  });
}

test('a Stack spaces by its gap alone, and skips what is hidden', async ({ page, load }) => {
  await load('<div class="Stack Stack--gap3"><h2>A</h2><p hidden>B</p><div class="Stack"><p>C</p><p>D</p></div></div>');
  const [a, c, d] = await boxesOf(page, 'h2, p:visible');
  expect([c.top - a.bottom, d.top - c.bottom].map(Math.round)).toEqual([24, 16]);
});

test('a Container is centred, and never wider than the page', async ({ page, load }) => {
  await load(
    ['', 'Container--medium', 'Container--small'].map((size) => `<p class="Container ${size}">A</p>`).join(''),
  );
  expect(await measure(page, '.Container', 'left')).toEqual([40, 256, 416]);
  await resize(page, 320);
  expect(await measure(page, '.Container', 'width')).toEqual([320, 320, 320]);
});
