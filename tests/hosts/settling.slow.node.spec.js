// Every plugin's cases after the two changes that fire no event of the page's: htmx 2's settling, which gives a swapped
// element its own `class` and `style` 20 ms late, and the values that the browser restores after Back.
import { expect, settled, test } from '../support/fixtures.js';
import { gather } from '../support/gather.js';

const cases = await gather('morph-cases.js');

const HTMX = '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>';

/** Runs in the page. Generated ids and anchor names differ from load to load. */
const readLooks = () =>
  Array.from(document.querySelectorAll('main [id]:not([id^=x-])'), (element) => [
    element.getAttribute('id'),
    [...element.classList].sort().join(' '),
    element.style.cssText.replace(/\d{4,}/g, ''),
  ]);

const FIELDS = 'main :is(input, select, textarea)[name]:not([type=file])';

/** Runs in the page before Oriel does. */
function fill(values, selector) {
  document.querySelectorAll(selector).forEach((field, index) => {
    const { value, checked, selected } = values[index];
    if (field.options) for (const option of field.options) option.selected = selected.includes(option.value);
    else Object.assign(field, { value, checked });
  });
}

for (const [title, { html, act, check }] of Object.entries(cases)) {
  test(`after htmx 2 has settled: ${title}`, async ({ page, load, server }) => {
    server.add('/again', html);
    await load(html, { head: HTMX });
    await settled(page);
    const fresh = await page.evaluate(readLooks);
    await page.evaluate(async () => {
      const hasSettled = new Promise((resolve) => document.addEventListener('htmx:afterSettle', resolve));
      await window.htmx.ajax('GET', '/again', 'main');
      await hasSettled;
    });
    await expect.poll(() => page.evaluate(readLooks)).toEqual(fresh);
    await act(page);
    await check(page);
  });

  if (!/<(input|select|textarea)\b[^>]* name=/.test(html)) continue;

  test(`after Back, what shows follows the restored values: ${title}`, async ({ page, load, server }) => {
    await load(html);
    await act(page);
    await page.goto(server.add('/away', 'Away'));
    await page.goBack();
    await settled(page);
    const values = await page.locator(FIELDS).evaluateAll((fields) =>
      fields.map(({ value, checked, selectedOptions = [] }) => ({
        value,
        checked,
        selected: Array.from(selectedOptions, (option) => option.value),
      })),
    );
    const restored = await page.locator('main').ariaSnapshot();
    await load(`${html}<script>(${fill})(${JSON.stringify(values)}, ${JSON.stringify(FIELDS)})</script>`);
    await settled(page);
    expect(restored).toBe(await page.locator('main').ariaSnapshot());
  });
}
