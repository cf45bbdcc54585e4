import { expect, test } from '../../support/fixtures.js';
import { boxesOf, LONG_WORD, measure, overflowOf, resize } from './geometry.js';

const item = (modifiers, content = 'Text') =>
  `<div class="Flex__item ${modifiers.replace(/\S+/g, 'Flex__item--$&')}">${content}</div>`;
const flex = (classes, content, style = '') => `<div class="Flex ${classes}" style="${style}">${content}</div>`;
const widthsOf = (page, selector = '.Flex__item') =>
  boxesOf(page, selector).then((boxes) => boxes.map(({ width }) => width));
const roundedWidthsOf = (page, selector = '.Flex__item') => measure(page, selector, 'width');
const shareOf = (span, width, gap) => expect.closeTo(((width + gap) * span) / 12 - gap, 1);

const SPAN_AT = { 320: 12, 575: 12, 576: 6, 767: 6, 768: 4, 1023: 4, 1024: 3, 1279: 3, 1280: 2 };
const RESPONSIVE = item('xl-2 sm-6 lg-3 md-4');

test('a span holds from its breakpoint up', async ({ page, load }) => {
  await load(flex('Flex--gap2', RESPONSIVE + item('5')));
  for (const [key, span] of Object.entries(SPAN_AT)) {
    await resize(page, +key);
    expect(await widthsOf(page), `at ${key} px`).toEqual([shareOf(span, +key, 16), shareOf(5, +key, 16)]);
  }
});

test('Flex--container answers to its own width', async ({ page, load }) => {
  await load(
    Object.keys(SPAN_AT)
      .map((width) => flex('Flex--container', RESPONSIVE, `width: ${width}px`))
      .join(''),
  );
  for (const viewport of [600, 1400]) {
    await resize(page, viewport);
    expect(await widthsOf(page)).toEqual(Object.entries(SPAN_AT).map(([width, span]) => shareOf(span, +width, 0)));
  }
});

for (const dir of ['ltr', 'rtl']) {
  test(`twelve columns make one row at any gap and width, ${dir}`, async ({ page, load }) => {
    const rows = [0, 1, 2, 3, 4, 5, 6].flatMap((gap) =>
      [[4, 4, 4], [5, 7], [1, 11], Array(6).fill(2)].map((spans) => ({ gap, spans })),
    );
    const render = ({ gap, spans }) => flex(`Flex--gap${gap}`, spans.map((span) => item(`${span}`, '')).join(''));
    await load(rows.map(render).join(''), { dir, head: '<style>.Flex__item { height: 10px }</style>' });
    for (const width of [601, 777, 1000, 1283]) {
      await resize(page, width);
      expect(await measure(page, '.Flex', 'height')).toEqual(rows.map(() => 10));
      const expected = rows.flatMap(({ gap, spans }) => spans.map((span) => shareOf(span, width, gap * 8)));
      expect(await widthsOf(page)).toEqual(expected);
      expect(await overflowOf(page)).toBe(0);
    }
  });
}

test('filling items share what is left, and wrap after a full row', async ({ page, load }) => {
  await load(flex('', item('6') + item('fill', LONG_WORD) + item('md-fill')) + flex('', item('12') + item('fill')));
  await resize(page, 1000);
  expect(await roundedWidthsOf(page)).toEqual([500, 250, 250, 1000, 1000]);
  await resize(page, 600);
  expect(await roundedWidthsOf(page)).toEqual([300, 300, 600, 600, 600]);
});

test('an item that is a Flex is sized by the outer gap and spaces by its own', async ({ page, load }) => {
  const gaps = [5, 0, 2.5, 1, 3];
  const nested = gaps.reduceRight(
    (inner, gap) => flex('Flex__item Flex__item--9', inner + item('3', ''), `--flex-spacing: ${gap}`),
    item('9'),
  );
  await load(nested);
  const widths = (await boxesOf(page, '.Flex__item--9')).map(({ width }) => width);
  gaps.forEach((gap, level) => expect(widths[level + 1]).toBeCloseTo((widths[level] + gap * 8) * 0.75 - gap * 8, 0));
});

test('gaps and spans do not leak into a nested Flex', async ({ page, load }) => {
  await load(flex('Flex--gap6', item('md-6', flex('inner', item('6') + item('6') + '<p class="Flex__item">Hi</p>'))));
  const [first, second, natural] = await roundedWidthsOf(page, '.inner > *');
  expect([first, second]).toEqual([308, 308]);
  expect(natural).toBeLessThan(40);
});

test('awkward content keeps to its column', async ({ page, load }) => {
  const contents = [
    LONG_WORD,
    '<img src="/examples/tile/lamp.svg" width="2000" height="1500" alt="">',
    `<pre style="overflow: auto">${LONG_WORD}</pre>`,
    `<select class="Select"><option>${LONG_WORD}</option></select>`,
  ];
  await resize(page, 320);
  await load(
    flex('Flex--gap6 sized', contents.map((content) => item('6', content)).join('')) +
      flex('Flex--gap6 Flex--noWrap', item('8') + item('8')) +
      flex('', item('', LONG_WORD)),
  );
  expect(await roundedWidthsOf(page, '.sized > *')).toEqual([136, 136, 136, 136]);
  expect(await overflowOf(page)).toBe(0);
});

test('modifiers place the items', async ({ page, load }) => {
  // Two 20 px squares in a 100 px square: the x and y of the first, then of the second.
  const cases = {
    row: [0, 0, 20, 0],
    rowReverse: [80, 0, 60, 0],
    column: [0, 0, 0, 20],
    columnReverse: [0, 80, 0, 60],
    wrapReverse: [0, 80, 20, 80],
    justifyStart: [0, 0, 20, 0],
    justifyEnd: [60, 0, 80, 0],
    justifyCenter: [30, 0, 50, 0],
    justifyBetween: [0, 0, 80, 0],
    justifyAround: [15, 0, 65, 0],
    justifyEvenly: [20, 0, 60, 0],
    alignEnd: [0, 80, 20, 80],
    alignCenter: [0, 40, 20, 40],
    'gap5 alignContentEnd': [0, 80, 60, 80],
    alignContentCenter: [0, 40, 20, 40],
  };
  await load(flex('', '<i></i><i></i>', 'width: 100px; height: 100px'), {
    head: '<style>i { width: 20px; height: 20px }</style>',
  });
  for (const [modifiers, expected] of Object.entries(cases)) {
    const classes = `Flex ${modifiers.replace(/\S+/g, 'Flex--$&')}`;
    await page.locator('.Flex').evaluate((element, value) => (element.className = value), classes);
    expect(
      (await boxesOf(page, 'i')).flatMap(({ x, y }) => [x, y]),
      modifiers,
    ).toEqual(expected);
  }
});
