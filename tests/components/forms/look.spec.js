import { measure } from '../flex/geometry.js';
import { boxOf, chromiumOnly, expect, test } from '../../support/fixtures.js';
import { pixelsOf } from './pixels.js';

const colorOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);

test('small and large fields are as tall as the buttons of that size', async ({ page, load }) => {
  const row = (size) => `<div id="${size}"><button class="Button Button--${size}">Go</button>
    ${['text', 'date', 'file'].map((type) => `<input type="${type}" class="Input Input--${size}">`).join('')}
    <select class="Select Select--${size}"><option>One</option></select>
    <button class="SelectTrigger Select--${size}">One</button>
    <div class="InputGroup"><input class="Input Input--${size}"><button class="Button">Go</button></div></div>`;
  await load(`${row('small')}${row('large')}`);
  expect(await measure(page, '#small > *', 'height')).toEqual(Array(7).fill(32));
  expect(await measure(page, '#large > *', 'height')).toEqual(Array(7).fill(44));
  await page.evaluate(() => (document.body.dataset.xDensity = 'comfortable'));
  expect(await measure(page, '#small > *', 'height')).toEqual(Array(7).fill(32));
  expect(await measure(page, '#large > *', 'height')).toEqual(Array(7).fill(48));
});

test('a Field__error always shows, and keeps its field red under the pointer and the focus', async ({ page, load }) => {
  await load(`<div class="Field"><input id="name" class="Input"><p id="error" class="Field__error">Taken.</p></div>
    <div class="Field"><div class="InputGroup"><input class="Input"></div><p class="Field__error">Too low.</p></div>
    <fieldset class="FieldGroup"><div class="Field"><input type="radio" class="Radio"></div>
      <p class="Field__error">Choose one.</p></fieldset>
    <div class="Field"><input id="fine" class="Input"><p class="Field__error"></p><p class="Field__error" hidden>No</p></div>`);
  const red = await colorOf(page.locator('#error'));
  await expect(page.locator('.Field__error:visible')).toHaveCount(3);
  await page.locator('#name').click();
  await expect(page.locator('#name')).toHaveCSS('outline-color', red);
  for (const box of ['#name', '.InputGroup', '.Radio'])
    await expect(page.locator(box)).toHaveCSS('border-top-color', red);
  await expect(page.locator('#fine')).not.toHaveCSS('border-top-color', red);
});

test('a class that the server repeats on a wrapper styles only the controls', async ({ page, load }) => {
  const wrapper = (tag, name, type) => `<div class="Field"><${tag} class="${name}" data-wrapper>
    <label><input type="${type}" class="${name}" checked> Express delivery</label></${tag}></div>`;
  const kinds = [
    ['Radio', 'radio'],
    ['Checkbox', 'checkbox'],
    ['Switch', 'checkbox'],
    ['Input', 'checkbox'],
    ['Input', 'radio'],
    ['Select', 'radio'],
  ];
  await load(['div', 'ul'].flatMap((tag) => kinds.map((kind) => wrapper(tag, ...kind))).join(''));
  const looks = await page.locator('[data-wrapper]').evaluateAll((wrappers) =>
    wrappers.map((element) => {
      const { color, borderTopWidth, backgroundImage } = getComputedStyle(element);
      const isWide = element.offsetWidth === element.parentElement.offsetWidth;
      return [color, borderTopWidth, backgroundImage, isWide, element.querySelector('input').offsetWidth < 40];
    }),
  );
  expect(looks).toEqual(Array(12).fill([await colorOf(page.locator('body')), '0px', 'none', true, true]));
  const [checkbox, input] = ['Checkbox', 'Input'].map((name) => page.locator(`input.${name}`).first());
  const markOf = (box) => [getComputedStyle(box).backgroundColor, getComputedStyle(box, '::before').clipPath];
  expect(await input.evaluate(markOf)).toEqual(await checkbox.evaluate(markOf));
});

test('scrolled text passes under a floating label', async ({ page, load }) => {
  await load(`<div class="Field Field--labelFloating" style="width: 300px"><label class="Field__label">Notes</label>
    <textarea class="Input" rows="3">${'WWWWWWWW\n'.repeat(20)}</textarea></div>`);
  const label = page.locator('label');
  const atRest = await pixelsOf(label);
  await page.locator('textarea').evaluate((area) => (area.scrollTop = 60));
  expect(await pixelsOf(label)).toEqual(atRest);
});

test('a range is filled from its start to its thumb, without script', async ({ page, load }) => {
  await load(
    ['ltr', 'rtl'].map((dir) => `<input class="Input" type="range" dir="${dir}" style="width: 200px">`).join('') +
      '<p style="color: var(--x-color-accent)">Filled</p><p style="color: var(--x-color-border)">Empty</p>',
    { script: '' },
  );
  const colors = [await colorOf(page.getByText('Filled')), await colorOf(page.getByText('Empty'))];
  const ends = async (dir) => {
    const rows = await pixelsOf(page.locator(`input[dir=${dir}]`));
    return [20, 180].map((x) => rows[18][x]);
  };
  expect(await ends('ltr')).toEqual(colors);
  expect(await ends('rtl')).toEqual(colors.toReversed());
});

test('a list box shows whole rows', async ({ page, load }) => {
  await load(`<select class="Select" multiple size="3">${'<option>Row</option>'.repeat(6)}</select>`);
  const [list, third] = [await boxOf(page.locator('select')), await boxOf(page.locator('option').nth(2))];
  expect(Math.abs(list.bottom - 1 - third.bottom)).toBeLessThan(1.5);
});

test.describe('on a touch screen', chromiumOnly('touch'), () => {
  test.use({ hasTouch: true, isMobile: true });

  test('controls are 40 px, with field text that does not make iOS zoom', async ({ page, load }) => {
    await load('<input class="Input"><select class="Select"></select><button class="Button">Go</button>');
    expect(await measure(page, 'main > *', 'height')).toEqual([40, 40, 40]);
    await expect(page.locator('input')).toHaveCSS('font-size', '16px');
  });
});
