// `.Form` alone, on what Django, django-filter and WTForms print by default.
import { execFileSync } from 'node:child_process';
import { formOf } from '../../components/form/markup.js';
import { expectErrorsRead, expectSoundLayout, expectTwoColumns, PLACES } from '../../components/form/printed.js';
import { boxOf, expect, expectAccessible, test } from '../../support/fixtures.js';
import { withPython } from './python.js';

const printed = {};
const printedBy = (library) =>
  (printed[library] ??= JSON.parse(
    execFileSync('python3', ['tests/apps/stacks/print_forms.py', library], { env: withPython }),
  ));

for (const layout of ['as_div', 'as_p', 'as_ul', 'as_table']) {
  test(`Django's ${layout} holds in a page, a card and a modal`, async ({ page, load }) => {
    const [fresh, refused] = [layout, `${layout} refused`].map((name) => printedBy('django')[name]);
    for (const place of Object.keys(PLACES)) {
      await expectSoundLayout({ page, load }, fresh, place, 1280);
      await expectSoundLayout({ page, load }, refused, place, 360);
      if (layout !== 'as_table') await expectTwoColumns({ page, load }, fresh, place);
    }
    await expectErrorsRead({ page, load }, refused);
  });

  test(`Django's ${layout} is enhanced, and its stored file can still be cleared`, async ({ page, load }) => {
    await page.setViewportSize({ width: 360, height: 720 });
    await load(formOf(printedBy('django')[`${layout} refused`], 'data-x-enhance'));
    await expect(page.locator('.SelectTrigger')).toHaveCount(2);
    await expect(page.locator('.SelectBox--chips, .DatePicker__toggle, .PasswordToggle, .FileDrop')).toHaveCount(4);
    await page.getByRole('checkbox', { name: 'Clear' }).check();
    await page.getByRole('link', { name: /portrait/ }).click({ trial: true });
    await expectAccessible(page);
  });
}

test("django-filter's ranges keep to one line", async ({ page, load }) => {
  for (const [layout, rows] of Object.entries(printedBy('filter'))) {
    for (const width of [360, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      await load(PLACES.page(rows, '" data-x-enhance'));
      await expect(page.locator('.DatePicker__toggle')).toHaveCount(2);
      for (const name of ['id', 'last_login']) {
        const [start, end] = await Promise.all([0, 1].map((part) => boxOf(page.locator(`#id_${name}_${part}`))));
        expect(end.top, `${layout}, ${name}, ${width} px`).toBe(start.top);
        expect(end.left - start.right).toBeLessThan(32);
      }
      for (const input of await page.locator('[type=date]').all()) {
        const [box, button] = [await boxOf(input), await boxOf(input.locator('+ button'))];
        expect([button.top - box.top, box.right - button.right].map(Math.round)).toEqual([4, 4]);
      }
    }
  }
});

test("WTForms' errors are known, and its controls are enhanced", async ({ page, load }) => {
  for (const rows of Object.values(printedBy('wtforms'))) {
    await load(formOf(rows, 'data-x-enhance'));
    const name = page.getByLabel('Name');
    await expect(name).toHaveAccessibleDescription('This field is required.');
    await expect(page.locator('.errors')).toHaveCSS('list-style-type', 'none');
    await expect(name).toHaveCSS(
      'border-top-color',
      await page.locator('.errors').evaluate((list) => getComputedStyle(list).color),
    );
    expect((await boxOf(name)).left).toBe((await boxOf(page.locator('[for=name]'))).left);
    await expect(page.locator('.SelectTrigger, .DatePicker__toggle, .PasswordToggle, .FileDrop')).toHaveCount(5);
  }
});
