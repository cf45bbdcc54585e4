import { expect, test } from '../../support/fixtures.js';

// Selector, property, pixels by default, and pixels at comfortable density, which are those of the first release.
const SIZES = [
  ['.Button', 'height', 36, 40],
  ['.Button--small', 'height', 32, 32],
  ['.Button--large', 'height', 44, 48],
  ['.Input', 'height', 36, 40],
  ['.Input', 'fontSize', 14, 16],
  ['.Select', 'height', 36, 40],
  ['.Checkbox', 'height', 16, 20],
  ['.Switch', 'height', 18, 20],
  ['.Switch', 'width', 32, 36],
  ['.MenuItem', 'height', 32, 36],
  ['.MenuSearch', 'fontSize', 14, 16],
  ['.Navbar__link', 'height', 33, 37],
  ['.Accordion__summary', 'fontSize', 14, 16],
  ['.ModalBody', 'fontSize', 14, 16],
  ['.ModalHeader__title', 'fontSize', 18, 20],
  ['h1', 'fontSize', 26, 31],
  ['h2', 'fontSize', 20, 25],
  ['h3', 'fontSize', 18, 20],
  ['.Prose', 'fontSize', 16, 16],
  ['th', 'fontSize', 12, 14],
];

const MARKUP = `<h1>One</h1><h2>Two</h2><h3>Three</h3><p class="Prose">Text</p>
  <table class="Table"><thead><tr><th>Name</th></tr></thead></table>
  <button class="Button">Go</button><button class="Button Button--small">Go</button>
  <button class="Button Button--large">Go</button><input class="Input"><select class="Select"></select>
  <input type="checkbox" class="Checkbox"><input type="checkbox" class="Switch"><a class="Navbar__link">Home</a>
  <div class="Accordion"><details><summary class="Accordion__summary">More</summary></details></div>
  <div class="Menu" popover><input class="MenuSearch"><button class="MenuItem">Edit</button></div>
  <dialog class="Modal"><p class="ModalHeader__title">Title</p><p class="ModalBody">Text</p></dialog>`;

for (const styles of ['/dist/oriel.min.css', '/dist/oriel.scoped.min.css']) {
  test(`comfortable density gives the released sizes to its part of the page, in ${styles}`, async ({ page, load }) => {
    await load(
      `<div class="x-scope"><div id="dense">${MARKUP}</div>
      <div id="roomy" data-x-density="comfortable"><div data-x-theme="dark">${MARKUP}</div></div></div>`,
      { styles, script: '' },
    );
    const sizesIn = (id) =>
      page.locator(id).evaluate((part, sizes) => {
        part.querySelector('.Menu').showPopover();
        const pixels = (selector, property) => parseFloat(getComputedStyle(part.querySelector(selector))[property]);
        return sizes.map(([selector, property]) => [selector, property, Math.round(pixels(selector, property))]);
      }, SIZES);
    expect(await sizesIn('#dense')).toEqual(SIZES.map((row) => row.slice(0, 3)));
    expect(await sizesIn('#roomy')).toEqual(SIZES.map((row) => row.toSpliced(2, 1)));
    await expect(page.locator('#roomy h1')).toHaveCSS('letter-spacing', 'normal');
  });
}

test('dark fills have white text, and do not leak into a theme that knows only the plain tokens', async ({
  page,
  load,
}) => {
  const controls = '<button class="Button Button--primary">Go</button><input class="Input">';
  const head = `<style>[data-x-theme=own] { --x-color-accent: rgb(0, 90, 80); --x-color-surface: rgb(250, 250, 240) }</style>`;
  await load(`<p id="dark">${controls}</p><p data-x-theme="own">${controls}</p>`, { theme: 'dark', head });
  await expect(page.locator('#dark button')).toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect(page.locator('[data-x-theme=own] button')).toHaveCSS('background-color', 'rgb(0, 90, 80)');
  await expect(page.locator('[data-x-theme=own] input')).toHaveCSS('background-color', 'rgb(250, 250, 240)');
});
