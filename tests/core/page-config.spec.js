import { expect, test } from '../support/fixtures.js';
import { WAYS_IN } from '../support/ways-in.js';

const meta = (config) =>
  `<meta name="oriel-config" content='${typeof config === 'string' ? config : JSON.stringify(config)}'>`;
const select = (name, attributes = '') =>
  `<select class="Select" aria-label="${name}" data-x-toggle="select" ${attributes}><option>Eins</option></select>`;

for (const way of ['the CDN file', 'the lazy loader']) {
  test(`oriel-config sets defaults under data-x-config, and reaches confirm and toast, through ${way}`, async ({
    page,
    load,
    server,
  }) => {
    const config = {
      select: { search: true, searchLabel: 'Suchen', clearable: true, 'clear-label': 'Leeren' },
      confirm: { cancelLabel: 'Abbrechen' },
      toast: { closeLabel: 'Schliessen' },
    };
    await WAYS_IN[way]({ page, load, server }, select('A') + select('B', `data-x-config='{"searchLabel": "Finden"}'`), {
      head: meta(config),
    });
    await expect(page.getByRole('button', { name: 'Leeren' })).toHaveCount(2);
    for (const [name, label] of [
      ['A', 'Suchen'],
      ['B', 'Finden'],
    ]) {
      await page.getByRole('combobox', { name, exact: true }).click();
      await expect(page.getByRole('combobox', { name: label })).toBeFocused();
      await page.keyboard.press('Escape');
    }
    await page.evaluate(() => void Oriel.toast('Gespeichert'));
    await page.getByRole('button', { name: 'Schliessen' }).click();
    await page.evaluate(() => void Oriel.confirm('Sicher?'));
    await expect(page.getByRole('button', { name: 'Abbrechen' })).toBeVisible();
  });
}

test('a broken or wrong config warns once, and one outside head is not read', async ({ page, load, warnings }) => {
  for (const [head, body, expected] of [
    [meta('{select'), '', ['config: content="{select" is not valid']],
    [meta({ select: { search: 'perhaps' } }), '', ['data-x-search="perhaps" is not valid']],
    ['', meta({ select: { search: true } }), []],
  ]) {
    await load(body + select('A') + select('B'), { head });
    await page.getByRole('combobox', { name: 'A' }).click();
    await expect(page.getByRole('combobox', { name: 'A' })).toBeFocused();
    expect(warnings.splice(0)).toEqual(expected.map((text) => expect.stringContaining(text)));
  }
});
