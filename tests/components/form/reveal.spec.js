// An error can be seen and reached wherever it is printed, and nothing moves for a silent check.
import { expect, settled, test } from '../../support/fixtures.js';
import { formOf, row, SUMMARY } from './markup.js';

const tabs = (...panes) =>
  `<div class="Tabs">${panes
    .map(
      (_, index) =>
        `<button type="button" class="Tabs__link" data-x-toggle="tabs" data-x-target="#pane${index}">Tab ${index}</button>`,
    )
    .join('')}</div>${panes.map((pane, index) => `<div id="pane${index}" class="TabsPane">${pane}</div>`).join('')}`;
const details = (content) => `<details><summary>More</summary>${content}</details>`;
const collapse = (content) =>
  `<button type="button" data-x-toggle="collapse" data-x-target="#more" aria-expanded="false">Options</button>
  <div id="more">${content}</div>`;
const modal = (content, attributes = '') =>
  `<dialog class="Modal" aria-label="Edit" ${attributes}><div class="ModalDialog">${content}</div></dialog>`;

for (const [name, summary] of Object.entries({ with: SUMMARY, without: '' })) {
  test(`${name} a summary, all that holds an error opens, and tabs tell where the rest are`, async ({ page, load }) => {
    await load(
      formOf(
        summary +
          tabs(row('fine'), details(row('a', 'In a tab.')), row('b', 'In another tab.')) +
          details(details(row('c', 'In details.'))) +
          collapse(row('d', 'In a collapse.')) +
          `<div hidden>${row('e', 'In a hidden row.')}</div><div hidden>${row('unused')}</div>`,
      ),
    );
    await expect(page.locator(summary ? '.ErrorSummary' : '#a')).toBeFocused();
    const shown = page.locator('.Field__error').filter({ visible: true });
    await expect(shown).toHaveText(['In a tab.', 'In details.', 'In a collapse.', 'In a hidden row.']);
    await expect(page.locator('#unused')).toBeHidden();
    await expect(page.getByRole('button', { name: 'Options' })).toHaveAttribute('aria-expanded', 'true');

    const [first, , last] = await page.getByRole('tab').all();
    const dotOf = (tab) => tab.evaluate((element) => getComputedStyle(element, '::before').borderTopWidth);
    await expect(last).toHaveAttribute('aria-description', 'Has errors');
    expect([await dotOf(first), await dotOf(last)]).toEqual(['0px', '4px']);
    await last.click();
    await page.getByText('In another tab.', { exact: true }).evaluate((error) => error.remove());
    await expect(last).not.toHaveAttribute('aria-description');
  });
}

test('a closed modal opens on its error, unless it is told not to or another form has one', async ({ page, load }) => {
  const refused = (name) => formOf(row(name, 'Wrong.'));
  await load(modal(formOf(row('fine'))) + modal(refused('a')) + modal(refused('b')));
  await expect(page.locator('#a')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog[open]')).toHaveCount(0);

  await load(modal(refused('a')) + refused('b'));
  await expect(page.locator('#b')).toBeFocused();
  await load(modal(refused('a'), 'data-x-open="False"'));
  await settled(page);
  await expect(page.locator('dialog[open]')).toHaveCount(0);

  await load(formOf(SUMMARY + modal(row('a', 'Wrong.'))));
  await page.getByRole('link', { name: 'a: Wrong.' }).click();
  await expect(page.locator('#a')).toBeFocused();
});

test('checkValidity() opens and shows nothing, and a submit does', async ({ page, load }) => {
  const required = (name) => row(name, '', 'required');
  const select = '<select aria-label="Size" data-x-toggle="select" required><option value="">None<option>S</select>';
  await load(formOf(tabs(row('typed'), required('a')) + select + details(required('b')) + collapse(required('c'))));
  await page.locator('form').evaluate((form) => form.addEventListener('input', () => form.checkValidity()));
  await page.locator('#typed').pressSequentially('abc');
  await settled(page);
  await expect(page.locator('#typed:focus')).toHaveValue('abc');
  await expect(page.locator('input[required]').filter({ visible: true })).toHaveCount(0);
  await expect(page.locator('[aria-invalid=true], .Field__validationText')).toHaveCount(0);

  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.locator('input[required]').filter({ visible: true })).toHaveCount(3);
  await expect(page.getByRole('combobox')).toHaveAttribute('aria-invalid', 'true');
});

for (const hiding of ['style="display: none"', 'class="d-none"']) {
  test(`a row with ${hiding} shows if it holds an error`, async ({ page, load }) => {
    await load(formOf(`<div ${hiding}>${row('a', 'In a hidden row.')}</div><div ${hiding}>${row('unused')}</div>`));
    await expect(page.getByText('In a hidden row.')).toBeVisible();
    await expect(page.locator('#a')).toBeFocused();
    await expect(page.locator('#unused')).toBeHidden();
  });
}
