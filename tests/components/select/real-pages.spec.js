import { boxOf, expect, test } from '../../support/fixtures.js';
import { activeLabel, optionsOf, selectOf, triggerOf } from './support.js';

const ABC = optionsOf('a', 'b', 'c');

test('a cloned row is named by its own label, and its triggers control their own targets', async ({ page, load }) => {
  await load(`<div id="row"><label for="f-0">First</label><select id="f-0" class="Select" data-x-toggle="select">${ABC}</select>
    <button data-x-toggle="menu" data-x-target="#m-0">More</button><div id="m-0" class="Menu" popover></div></div>`);
  await page
    .locator('#row')
    .evaluate((row) =>
      row.insertAdjacentHTML(
        'afterend',
        row.innerHTML.replace(/(id|for|target)="(#?[fm])-0"/g, '$1="$2-1"').replace('First', 'Second'),
      ),
    );
  await expect(page.getByRole('combobox').first()).toHaveAccessibleName('First');
  await expect(page.getByRole('combobox').last()).toHaveAccessibleName('Second');
  await expect(page.getByRole('combobox')).toHaveCount(2);
  await expect(page.getByText('More').last()).toHaveAttribute('aria-controls', 'm-1');
});

test("a click chooses when a translator has wrapped the option's text", async ({ page, load }) => {
  await load(selectOf(ABC));
  await triggerOf(page).click();
  await page
    .getByRole('option')
    .evaluateAll((rows) => rows.forEach((row) => (row.innerHTML = `<font><font>${row.textContent}!</font></font>`)));
  await page.getByText('c!').click();
  await expect(page.locator('select')).toHaveValue('c');
});

test('it follows options.selectedIndex, also where the prototypes are frozen', async ({ page, load }) => {
  await load(selectOf(ABC), {
    head: '<script>[HTMLSelectElement, HTMLOptionElement].forEach(({ prototype }) => Object.freeze(prototype))</script>',
  });
  await page.locator('select').evaluate((select) => (select.options.selectedIndex = 1));
  await expect(triggerOf(page)).toHaveText('b');
  await page.locator('select').evaluate((select) => (select.value = 'c'));
  await expect(triggerOf(page)).toHaveText('c');
});

test('options that the native list hides or disables are hidden or disabled', async ({ page, load }) => {
  await load(
    selectOf(
      '<option>a<option class="d-none">b<optgroup label="Off" disabled><div><option>c</option></div></optgroup>',
    ),
  );
  await triggerOf(page).click();
  await expect(page.getByRole('option')).toHaveText(['a', 'c']);
  await expect(page.getByRole('option', { name: 'c' })).toHaveAttribute('aria-disabled', 'true');
});

test('Tab from a list just opened on a placeholder chooses nothing', async ({ page, load }) => {
  await load(`${selectOf(`<option value="" disabled selected>Choose</option>${ABC}`)}<button>After</button>`);
  await triggerOf(page).click();
  await page.keyboard.press('Tab');
  await expect(page.getByText('After')).toBeFocused();
  await expect(page.locator('select')).toHaveValue('');
});

test('an exact match wins, then a prefix; words match in any order, and so do groups and keywords', async ({
  page,
  load,
}) => {
  const lands = optionsOf('British Indian Ocean Territory', 'Indiana', 'India');
  for (const [options, searches] of [
    [
      `${lands}<option data-x-keywords="holland">Netherlands</option>`,
      { india: 'India', indi: 'Indiana', 'ocean brit': 'British Indian Ocean Territory', holl: 'Netherlands' },
    ],
    [
      `<optgroup label="Far">${lands}</optgroup><optgroup label="Near"><option>Wales</optgroup>`,
      { india: 'India', near: 'Wales' },
    ],
  ]) {
    await load(selectOf(options, 'data-x-search'));
    await triggerOf(page).click();
    for (const [text, label] of Object.entries(searches)) {
      await page.locator('.MenuSearch').fill(text);
      expect(await activeLabel(page), text).toBe(label);
    }
  }
});

test('it adds no length to the page, no width to a table, and shows long options whole', async ({ page, load }) => {
  const long = (end) => `A very long name of a customer that goes on and on until it differs at ${end}`;
  const chosen = Array.from({ length: 8 }, (_, index) => `<option selected>${long(index)}</option>`).join('');
  await load(`<table style="width:600px"><tr><td>Name</td><td>${selectOf(chosen, 'multiple')}</td><td>${selectOf(chosen, 'multiple data-x-chips').replaceAll('field', 'chips')}</td></tr></table>
    <div style="height:100px;overflow:auto"><div style="height:3000px"></div>${selectOf(ABC).replaceAll('field', 'far')}</div>`);
  expect((await boxOf(page.locator('table'))).width).toBe(600);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(1500);
  await triggerOf(page).click();
  expect(
    await page
      .getByRole('option')
      .evaluateAll((rows) => rows.filter((row) => row.scrollWidth > row.clientWidth).length),
  ).toBe(0);
});

test('a long list of rows with several lines scrolls without jumps', async ({ page, load }) => {
  const options = Array.from(
    { length: 300 },
    (_, index) => `<option data-x-description="Second line">Row ${index}</option>`,
  ).join('');
  await load(selectOf(options));
  await triggerOf(page).click();
  const drifts = await page.getByRole('listbox').evaluate(async (listbox) => {
    const found = [];
    for (let step = 0; step < 15; step++) {
      const { left, bottom } = listbox.getBoundingClientRect();
      const row = document.elementFromPoint(left + 40, bottom - 20).closest('[role=option]');
      const before = row.getBoundingClientRect().top;
      listbox.scrollTop += 150;
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      found.push(Math.round(before - row.getBoundingClientRect().top));
    }
    return found;
  });
  expect(drifts.filter((drift) => Math.abs(drift - 150) > 1)).toEqual([]);
});

test('taking the attribute off gives the plain select back', async ({ page, load }) => {
  await load(selectOf(ABC));
  await page.locator('select').evaluate((select) => select.removeAttribute('data-x-toggle'));
  await expect(triggerOf(page)).toHaveCount(0);
  await page.getByRole('combobox').selectOption('b');
});
