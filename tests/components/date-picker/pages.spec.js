import { chromiumOnly, expect, test } from '../../support/fixtures.js';
import { day, daysOf, dialog, field, hasButtonInside, messageOf, range, toggleOf } from './support.js';

const bare = '<input type="date" aria-label="Day" value="2027-03-18" data-x-toggle="datePicker">';
const styled = bare.replace('<input', '<input class="Input"');

for (const dir of ['ltr', 'rtl']) {
  test(`one button stands in the field in every layout at 320 px, ${dir}`, async ({ page, load }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await load(
      `${field()}<div class="InputGroup"><span class="InputGroup__addon">On</span>${styled}</div>
      <div class="Flex Flex--gap2">${styled}${styled}</div><label>Day ${styled}</label>
      <form class="Form"><p>${bare}</p><div>${bare}</div><table><tr><th>Day</th><td>${bare}</td></tr></table></form>
      <div style="height: 60px; overflow: auto"><p style="margin-top: 3000px">${styled}</p></div>`,
      { dir },
    );
    await expect.poll(() => page.evaluate(hasButtonInside, 'input')).toBe(true);
    const { scrollWidth, scrollHeight } = await page
      .locator('html')
      .evaluate(({ scrollWidth, scrollHeight }) => ({ scrollWidth, scrollHeight }));
    expect(scrollWidth).toBeLessThanOrEqual(320);
    expect(scrollHeight).toBeLessThan(1000);
    for (const toggle of await page.locator('.DatePicker__toggle').all()) {
      await toggle.click();
      await expect(dialog(page)).toBeInViewport({ ratio: 0.99 });
      await page.keyboard.press('Escape');
    }
  });
}

test("the browser's own button leaves no mark", async ({ page, load }) => {
  await load(`${field()}<input class="Input" id="text"><style>.DatePicker__toggle { visibility: hidden }</style>`);
  await expect(toggleOf(page)).toBeAttached();
  const endOf = async (id) => {
    const { x, y, width } = await page.locator(id).boundingBox();
    return page.screenshot({ clip: { x: x + width - 60, y: y + 8, width: 55, height: 20 } });
  };
  expect((await endOf('#date')).equals(await endOf('#text'))).toBe(true);
});

test('Space in the field opens this calendar, and a press on the field goes back to typing', async ({ page, load }) => {
  await load(field('value="2027-03-18"'));
  await toggleOf(page).focus();
  // In Firefox that is the browser's own button; elsewhere, the year.
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Space');
  await expect(day(page, '2027-03-18')).toBeFocused();
  await page.locator('#date').click({ position: { x: 20, y: 10 } });
  await expect(dialog(page)).toHaveCount(0);
  await page.keyboard.type('04');
  await expect(page.locator('#date')).toHaveValue('2027-04-18');
});

test('in a modal it is on top, keeps Tab, and takes the first Escape', async ({ page, load }) => {
  await load(`<dialog class="Modal" data-x-open aria-label="Edit"><div class="ModalDialog">
    <div class="ModalBody">${field('value="2027-03-18"')}</div></div></dialog>`);
  await toggleOf(page).click();
  await day(page, '2027-03-31').click();
  await expect(page.locator('#date')).toHaveValue('2027-03-31');
  await toggleOf(page).click();
  for (let step = 0; step < 7; step++) await page.keyboard.press('Tab');
  await expect(day(page, '2027-03-31')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(dialog(page)).toHaveCount(0);
  await expect(toggleOf(page)).toBeFocused();
  await expect(page.locator('dialog')).toBeVisible();
});

test('it follows script, attributes and reset, and leaves with its attribute', async ({ page, load }) => {
  await load(
    `<form>${field('value="2027-03-18" data-x-inline')}${field('', 'other')}<button type="reset">Reset</button></form>`,
  );
  const change = (id, properties) =>
    page.locator(id).evaluate((input, given) => void Object.assign(input, given), properties);
  const chosen = () => daysOf(page, '[aria-selected=true]');
  await change('#date', { value: '2030-01-02' });
  expect(await chosen()).toEqual(['2030-01-02']);
  await change('#date', { valueAsNumber: 0, max: '1970-01-05' });
  expect(await chosen()).toEqual(['1970-01-01']);
  await expect(day(page, '1970-01-06')).toBeDisabled();
  await change('#date', { max: '' });
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(chosen).toEqual(['2027-03-18']);
  await change('#date', { disabled: true });
  await expect(page.locator('.Calendar')).toHaveAttribute('inert');
  await page.locator('#date').evaluate((input) => input.removeAttribute('data-x-inline'));
  await expect(page.locator('.Calendar')).toHaveCount(0);
  await expect(toggleOf(page)).toBeDisabled();

  await page.evaluate(() => Oriel.DatePicker.getOrCreateInstance('#other', { disabledDates: ['today'] }).show());
  await expect(page.locator('[aria-current=date]')).toBeDisabled();
  await change('#other', { readOnly: true });
  await expect(dialog(page)).toHaveCount(0);
  await page.locator('#other').evaluate((input) => input.removeAttribute('data-x-toggle'));
  await expect(toggleOf(page, 'other')).toHaveCount(0);
  await expect(page.locator('#other')).not.toHaveAttribute('data-oriel-picker');
});

test('a clone, and a paragraph that was stored open, work with nothing doubled', async ({ page, load }) => {
  await load(`<form class="Form"><p>${bare}</p><p>${bare.replace('<input', '<input data-x-inline')}</p></form>`);
  await page.locator('.DatePicker__toggle').click();
  await page.locator('form').evaluate((form) => {
    form.innerHTML = `${form.innerHTML} `;
    form.append(form.firstElementChild.cloneNode(true));
  });
  await expect(page.locator('form > *')).toHaveCount(3);
  await expect(page.locator('.Calendar')).toHaveCount(1);
  await expect.poll(() => page.evaluate(hasButtonInside, 'input:not([data-x-inline])')).toBe(true);
  await page.locator('.DatePicker__toggle').last().click();
  await day(dialog(page), '2027-03-09').click();
  const values = await page.locator('input').evaluateAll((inputs) => inputs.map(({ value }) => value));
  expect(values).toEqual(['2027-03-18', '2027-03-18', '2027-03-09']);
});

test('each repeated row has a range of its own, and a server error still finds its field', async ({ page, load }) => {
  await load(`<form class="Form">
    <p><label for="due">Due</label>${bare.replace('<input', '<input id="due"')}<span class="Field__error">Too late</span></p>
    <div id="rows"><template><div class="RepeaterRow">
      <input type="date" name="from-__prefix__" aria-label="From" value="2027-03-18" data-x-toggle="datePicker" data-x-range-end="#to-__prefix__">
      <input type="date" name="to-__prefix__" aria-label="To" id="to-__prefix__">
    </div></template></div>
    <button type="button" data-x-toggle="repeater" data-x-target="#rows">Add</button></form>`);
  await expect(page.locator('#due')).toHaveAccessibleDescription('Too late');
  await expect(page.locator('#due')).toHaveAttribute('aria-invalid', 'true');
  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByRole('button', { name: 'Add' }).click();
  await expect.poll(() => page.evaluate(hasButtonInside, 'input')).toBe(true);
  await toggleOf(page, 'to-1').click();
  await day(page, '2027-03-25').click();
  expect(await page.locator('form').evaluate((form) => String(new URLSearchParams(new FormData(form))))).toBe(
    'from-0=2027-03-18&to-0=&from-1=2027-03-18&to-1=2027-03-25',
  );
});

test('each wrong option warns once and leaves a working field', async ({ page, load, warnings }) => {
  const wrong = {
    'disabled-dates': '2027-02-30',
    'disabled-days': 'Sunday',
    'first-day': '8',
    months: '0',
    min: 'soon',
    'range-end': '#none',
    presets: '#none',
  };
  const attributes = Object.entries(wrong).map(([name, value]) => `data-x-${name}="${value}"`);
  await load(field(attributes.join(' ')) + field('type="text"', 'text'));
  await page.locator('#date').fill('2027-03-18');
  for (const iso of ['2027-03-19', '2027-03-20']) {
    await toggleOf(page).click();
    await day(page, iso).click();
    await expect(page.locator('#date')).toHaveValue(iso);
  }
  expect(await messageOf(page)).toBe('');
  await expect(toggleOf(page, 'text')).toHaveCount(0);
  const causes = warnings.splice(0).map((warning) => /data-x-[\w-]+="[^"]*"|type date/.exec(warning)?.[0]);
  expect(causes.sort()).toEqual([...attributes, 'type date'].sort());
});

test.describe('on a touch screen', chromiumOnly('touch'), () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

  test("the system's picker stays, unless a range or excluded days need the calendar", async ({ page, load }) => {
    await load(field('min="2027-01-01"') + field('data-x-disabled-days="7"', 'open') + range('value="2027-03-18"'));
    await expect(page.locator('.DatePicker__toggle')).toHaveCount(3);
    await expect(toggleOf(page)).toHaveCount(0);
    await page.locator('#from').tap();
    await day(page, '2027-03-09').tap();
    await day(page, '2027-03-12').tap();
    await expect(page.locator('#to')).toHaveValue('2027-03-12');
  });
});
