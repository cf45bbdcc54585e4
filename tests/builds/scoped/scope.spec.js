import { readFileSync } from 'node:fs';
import { themes } from '../../../dist/tokens.js';
import { compile, serveCss } from '../sass/compile.js';
import { boxOf, example, expect, test } from '../../support/fixtures.js';

const styles = '/dist/oriel.scoped.min.css';

const propertyOf = (page, selector, name) =>
  page
    .locator(selector)
    .evaluateAll((all, property) => all.map((one) => getComputedStyle(one).getPropertyValue(property).trim()), name);

const nest = (attribute, values, inner) =>
  values.reduceRight((html, value) => `<div ${attribute}="${value}">${html}</div>`, inner);

test('classes work on the scope element itself, on each of many scopes', async ({ page, load }) => {
  await load(
    `<button class="x-scope Button Button--large">One</button><p class="x-scope text-center">Two</p>
    <h1 class="x-scope">Three</h1><div class="x-scope"><span class="Spinner"></span></div>`,
    { styles },
  );
  expect((await boxOf(page.locator('button'))).height).toBe(44);
  await expect(page.locator('p')).toHaveCSS('text-align', 'center');
  await expect(page.locator('h1')).toHaveCSS('font-size', '26px');
  expect(await page.locator('.Spinner').evaluate((spinner) => spinner.getAnimations({ subtree: true }).length)).toBe(1);
});

test('the nearest theme counts, outside the scope or inside it', async ({ page, load }) => {
  const scope = '<p class="x-scope probe"></p>';
  const cases = [
    [nest('data-x-theme', ['dark'], scope), 'dark'],
    [nest('data-x-theme', ['dark', 'light'], scope), 'light'],
    [nest('data-x-theme', ['dark', 'light', 'dark'], scope), 'dark'],
    [nest('data-x-theme', ['light', 'dark', 'high-contrast', 'light'], scope), 'light'],
    [nest('data-x-theme', ['dark', 'high-contrast'], scope), 'high-contrast'],
    [nest('data-x-theme', ['dark'], '<p class="x-scope probe" data-x-theme="light"></p>'), 'light'],
    [`<div class="x-scope">${nest('data-x-theme', ['dark'], scope)}</div>`, 'dark'],
  ];
  await load(cases.map(([html]) => html).join(''), { styles });
  expect(await propertyOf(page, '.probe', '--x-color-accent')).toEqual(
    cases.map(([, name]) => themes[name]['color-accent']),
  );
});

test('a direction outside the scope counts', async ({ page, load }) => {
  const tooltip =
    '<span class="x-scope TooltipWrapper">A<span class="Tooltip" data-placement="bottom-start">Long text</span></span>';
  await load(nest('dir', ['rtl'], tooltip) + nest('dir', ['rtl', 'ltr'], tooltip), { styles });
  for (const [index, edge] of ['right', 'left'].entries()) {
    const anchor = await boxOf(page.locator('.TooltipWrapper').nth(index));
    expect((await boxOf(page.locator('.Tooltip').nth(index)))[edge]).toBeCloseTo(anchor[edge], 0);
  }
});

test("the host's classes, attributes and web components still work in a scope", async ({ page, load }) => {
  await load(
    `<div class="x-scope"><h2 class="mine">Title</h2><button class="Button mine">Save</button>
    <img alt="" width="33"><svg width="44" height="44"><rect width="5" height="5" fill="red"/></svg>
    <div contenteditable></div><p hidden>Gone</p>
    <div id="host"><template shadowrootmode="open"><style>:host { display: grid }</style></template></div></div>`,
    { styles, head: '<style>.mine { font-size: 9px } .x-scope .Button.mine { padding: 3px }</style>' },
  );
  await expect(page.locator('h2')).toHaveCSS('font-size', '9px');
  await expect(page.locator('button')).toHaveCSS('padding-top', '3px');
  await expect(page.locator('img')).toHaveCSS('width', '33px');
  await expect(page.locator('svg')).toHaveCSS('width', '44px');
  await expect(page.locator('rect')).toHaveCSS('fill', 'rgb(255, 0, 0)');
  await expect(page.locator('#host')).toHaveCSS('display', 'grid');
  await expect(page.locator('p')).toBeHidden();
  await page.locator('[contenteditable]').pressSequentially('typed');
  await expect(page.locator('[contenteditable]')).toHaveText('typed');
});

test('utilities in a cascade layer work on plain elements and add to components', async ({ page, load }) => {
  await load('<div class="x-scope"><div class="tw">Plain</div><button class="Button tw">Save</button></div>', {
    styles,
    head: '<style>@layer utilities { .tw { margin-top: 11px; font-size: 9px } }</style>',
  });
  expect(await propertyOf(page, '.tw', 'margin-top')).toEqual(['11px', '11px']);
  expect(await propertyOf(page, '.tw', 'font-size')).toEqual(['9px', '14px']);
});

test('Sass renames the scope, and scopes themes and overrides', async ({ page, load, server }) => {
  const { css, warnings } = compile(`@use 'pkg:oriel-ui/scoped' as oriel with ($scope-class: 'fresh');
    @include oriel.theme('brand', $accent: #00695c);
    @include oriel.scope { .Button { padding: 3px } }`);
  expect(warnings).toEqual([]);
  expect(css).not.toContain('x-scope');
  const button = '<button class="Button Button--primary">Save</button>';
  await load(`<div class="fresh">${button}</div><div class="x-scope">${button}</div>`, {
    styles: serveCss(server, css),
    theme: 'brand',
  });
  await expect(page.locator('.fresh button')).toHaveCSS('background-color', 'rgb(0, 105, 92)');
  await expect(page.locator('.fresh button')).toHaveCSS('padding-top', '3px');
  expect(await propertyOf(page, 'html, .x-scope button', '--x-color-accent')).toEqual(['', '']);
});

test('in a scope that Sass renamed, classes work on the scope element and not beside it', async ({
  page,
  load,
  server,
}) => {
  const { css } = compile(`@use 'pkg:oriel-ui/scoped' with ($scope-class: 'fresh');`);
  await load(
    '<div id="own" class="fresh Flex p-4"><p class="Flex__item--6">Half</p></div><div id="beside" class="Flex p-4"></div>',
    { styles: serveCss(server, css) },
  );
  await expect(page.locator('#own')).toHaveCSS('display', 'flex');
  await expect(page.locator('#own')).toHaveCSS('padding-top', '16px');
  await expect(page.locator('#beside')).toHaveCSS('display', 'block');
  await expect(page.locator('#beside')).toHaveCSS('padding-top', '0px');
});

test('the legacy page opens its scoped dialog and tooltip', async ({ page, load }) => {
  await load(example('scoped/legacy-page'));
  await page.getByRole('button', { name: 'Dispatch' }).hover();
  await expect(page.getByRole('tooltip')).toHaveCSS('font-size', '14px');
  await page.getByRole('button', { name: 'Put on hold' }).click();
  expect((await boxOf(page.locator('.ModalDialog'))).width).toBe(448);
});

test('a confirmation that a scope asks for is styled', async ({ page, load }) => {
  await load('<div class="x-scope"><button class="Button" data-x-confirm="Delete this?">Delete</button></div>', {
    styles,
  });
  await page.getByRole('button').click();
  await expect(page.getByRole('alertdialog').locator('.ModalDialog')).toHaveCSS('border-top-left-radius', '12px');
});

test('no size uses rem, and $scope-blocks covers every component class', () => {
  const css = readFileSync('dist/oriel.scoped.css', 'utf8');
  expect(css.match(/.*\drem\b.*/g)).toBeNull();
  const blocks = [...new Set(css.match(/(?<=\[class\^=)\w+/g))];
  const classes = [...new Set(css.match(/(?<=\.)[A-Z]\w*/g))];
  expect(classes.filter((name) => !blocks.some((block) => name.startsWith(block)))).toEqual([]);
});

test('what the script makes is styled in a scope that Sass renamed', async ({ page, load, server }) => {
  const { css } = compile(`@use 'pkg:oriel-ui/scoped' with ($scope-class: 'fresh');`);
  await load(
    `<div class="fresh">
      <p><button class="Button" data-x-tooltip="For good" data-x-confirm="Delete this?">Delete</button></p>
      <div class="Toast" data-x-duration="0">Saved</div>
    </div>`,
    { styles: serveCss(server, css) },
  );
  await expect(page.locator('.ToastStack .Toast')).toHaveCSS('border-top-left-radius', '12px');
  await page.getByRole('button', { name: 'Delete' }).hover();
  await expect(page.getByRole('tooltip')).toHaveCSS('font-size', '14px');
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('alertdialog')).toHaveCSS('display', 'grid');
  expect((await boxOf(page.locator('.ModalDialog'))).width).toBe(448);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('.fresh')).toHaveCount(1);
});
