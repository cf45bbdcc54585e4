import { boxOf, example, expect, test } from '../support/fixtures.js';

test('an indicator sits on the end corner, and an empty count is hidden', async ({ page, load }) => {
  for (const [dir, side] of Object.entries({ ltr: 'right', rtl: 'left' })) {
    await load(`<div class="p-4">${example('indicator/basic')}</div>`, { dir });
    for (const indicator of await page.locator('.Indicator').all()) {
      const [mark, marked] = await Promise.all([indicator, indicator.locator('..')].map(boxOf));
      expect(Math.hypot(mark[side] - marked[side], mark.top - marked.top)).toBeLessThan(6);
    }
  }
  await page.getByText('99+').evaluate((count) => count.replaceChildren());
  await expect(page.locator('.Indicator--accent')).toBeHidden();
});

test('a footer stays at the foot of a short page', async ({ page, load }) => {
  await load(`<div class="d-flex flex-column" style="height: 720px">${example('footer/basic')}</div>`);
  expect((await boxOf(page.locator('footer'))).bottom).toBe(720);
});

test('each tone of button has its own fill', async ({ page, load }) => {
  await load(`${example('button/tones')}<button class="Button">Plain</button>`);
  const fills = await page
    .locator('.Button')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).backgroundColor));
  expect(new Set(fills).size).toBe(4);
});

/** An element's fill and text as they are painted, by their luminance. */
const luminancesOf = (locator) =>
  locator.evaluate((element) => {
    const { backgroundColor, color } = getComputedStyle(element);
    const [fill, ink] = [backgroundColor, color].map((fillStyle) => {
      const canvas = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { fillStyle });
      canvas.fillRect(0, 0, 1, 1);
      const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
        .map((byte) => byte / 255)
        .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    });
    return { fill, ink, contrast: (Math.max(fill, ink) + 0.05) / (Math.min(fill, ink) + 0.05) };
  });

test('success has light text and warning dark text, with enough contrast in every theme', async ({ page, load }) => {
  for (const [theme, least] of Object.entries({ light: 4.5, dark: 4.5, 'high-contrast': 7 })) {
    await load(example('button/tones'), { theme });
    const success = await luminancesOf(page.locator('.Button--success').first());
    const warning = await luminancesOf(page.locator('.Button--warning').first());
    expect([success.ink > success.fill, warning.ink < warning.fill], theme).toEqual([true, true]);
    expect(Math.min(success.contrast, warning.contrast), theme).toBeGreaterThanOrEqual(least);
  }
});

test('a dark theme without a solid green keeps dark text on its light green', async ({ page, load }) => {
  const head = '<style>[data-x-theme=own] { --x-color-accent-solid: #00695c; --x-color-on-solid: #fff }</style>';
  await load('<p data-x-theme="own"><button class="Button Button--success">Go</button></p>', { theme: 'dark', head });
  expect((await luminancesOf(page.getByRole('button'))).contrast).toBeGreaterThanOrEqual(4.5);
});

test('a code is one field, and a note grows with its text where the browser can', async ({ page, load }) => {
  await load(example('forms/code-and-grow'));
  await expect(page.getByLabel('Code')).toHaveCSS('text-align', 'center');
  const note = page.getByLabel('Note');
  const before = await boxOf(note);
  await note.fill('Line\n'.repeat(6));
  expect((await boxOf(note)).height > before.height).toBe(
    await page.evaluate(() => CSS.supports('field-sizing', 'content')),
  );
});

test('the utilities for boxes take the tokens, and the reading direction', async ({ page, load }) => {
  await load('<p class="border-start rounded bg-surface max-w-small overflow-auto position-relative">Text</p>', {
    dir: 'rtl',
    theme: 'light',
  });
  const expected = {
    'border-right-width': '1px',
    'border-left-width': '0px',
    'border-top-left-radius': '8px',
    'background-color': 'rgb(255, 255, 255)',
    width: '448px',
    'overflow-x': 'auto',
    position: 'relative',
  };
  for (const [property, value] of Object.entries(expected)) await expect(page.locator('p')).toHaveCSS(property, value);
});
