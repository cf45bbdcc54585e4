import { collectSurface, missingFrom } from '../../scripts/surface/index.ts';
import { expect, test } from '../support/fixtures.js';
import { serveBundle, WAYS_IN } from '../support/ways-in.js';
import { release } from './support.js';

const { read, pages, program, typeErrors } = release('0.2');

const fieldsOf = (page) => page.evaluate(() => new URLSearchParams(new FormData(document.forms[0])).toString());

test('every name of 0.2 is still there, whatever the snapshot says', async () => {
  expect(missingFrom(await collectSurface(), JSON.parse(read('names.json')))).toEqual([]);
});

for (const [way, open] of Object.entries(WAYS_IN)) {
  test(`the fields of 0.2 work through ${way}`, async ({ page, load, server }) => {
    const fields = pages('date-picker-due-date', 'select-chips', 'autocomplete-basic');
    await open({ page, load, server }, `<form>${fields}</form>${pages('file-drop-basic', 'collapse-basic')}`);
    await page.locator('#due + button').click();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await page.getByRole('combobox', { name: 'Labels' }).click();
    await page.getByRole('option', { name: 'Research' }).click();
    await page.keyboard.press('Escape');
    await page.getByRole('combobox', { name: 'City' }).pressSequentially('lod');
    await page.getByRole('option', { name: 'Łódź' }).click();
    expect(decodeURIComponent(await fieldsOf(page))).toBe(
      'due=2027-03-19&labels=backend&labels=design&labels=research&city=Łódź',
    );
    await page.setInputFiles('#receipts', { name: 'taxi.pdf', mimeType: 'application/pdf', buffer: Buffer.from('x') });
    await expect(page.getByRole('listitem').filter({ hasText: 'taxi.pdf' })).toBeVisible();
    await page.getByRole('button', { name: 'Delivery notes' }).click();
    await expect(page.getByText('Ring twice')).toBeVisible();
  });

  test(`the forms of 0.2 work through ${way}`, async ({ page, load, server }) => {
    await open({ page, load, server }, pages('repeater-basic', 'form-errors', 'table-selection', 'form-guards'));
    await expect(page.getByRole('link', { name: /Enter an address/ })).toBeVisible();
    await page.getByRole('button', { name: 'Add a guest' }).click();
    await page.keyboard.type('Grace');
    await page.getByRole('button', { name: 'Remove' }).first().click();
    expect((await fieldsOf(page)).split('&')).toEqual(
      expect.arrayContaining(['guests-TOTAL_FORMS=2', 'guests-0-DELETE=1', 'guests-1-name=Grace']),
    );
    await page.getByLabel('Select all').check();
    await expect(page.locator('[name="ids[]"]:checked')).toHaveCount(4);

    await page.getByLabel('Note').fill('Draft');
    const asked = page.waitForEvent('dialog').then(async (dialog) => {
      await dialog.dismiss();
      return dialog.type();
    });
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect(await asked).toBe('beforeunload');
    await expect(page.getByLabel('Note')).toHaveValue('Draft');
  });

  test(`what 0.2 stored opens through ${way}`, async ({ page, load, server }) => {
    await open({ page, load, server }, /<body>(.*)<\/body>/s.exec(read('app-shell-basic.html'))[1]);
    const width = async () => (await page.locator('.SideNav').first().boundingBox()).width;
    const unfolded = await width();
    await page.evaluate(() => localStorage.setItem('x-sidebar', 'folded'));
    await page.reload();
    await expect.poll(width).toBeLessThan(unfolded / 2);
  });
}

test('the loader knows the module names of 0.2, and each brings what it did', async ({ page, load, server }) => {
  const modules = {
    autocomplete: 'Autocomplete',
    collapse: 'Collapse',
    copy: 'Copy',
    'date-picker': 'DatePicker',
    'file-drop': 'FileDrop',
    form: 'SubmitOnce',
    hotkey: 'Hotkey',
    'menu-palette': 'MenuPalette',
    'modal-add-ons': 'confirm',
    repeater: 'Repeater',
    'select-all': 'SelectAll',
    'select-chips': 'SelectChips',
    'select-create': 'SelectCreate',
    sidebar: 'Sidebar',
    source: 'Source',
  };
  await WAYS_IN['the lazy loader']({ page, load, server }, '');
  for (const [name, brings] of Object.entries(modules)) {
    const isBrought = await page.evaluate(
      async ([module, exported]) => (await Oriel.load(module)) && exported in Oriel,
      [name, brings],
    );
    expect(isBrought, name).toBeTruthy();
  }
});

test('the program of 0.2 passes the type checker, and does what it did', async ({ page, load, server }) => {
  expect(typeErrors()).toBe('');
  await load(pages('collapse-basic'), { script: serveBundle(server, program) });
  const seen = page.evaluate(() => window.run());
  await page.getByRole('button', { name: 'Yes' }).click();
  expect(await seen).toEqual([true, true]);
});
