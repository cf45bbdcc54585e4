import { expect } from '../support/fixtures.js';

export const dialog = (attributes = '', content = '') => `
  <dialog id="dialog" class="Modal" ${attributes}>
    <div class="ModalDialog">
      <div class="ModalHeader"><h2 class="ModalHeader__title">Details</h2></div>
      <div class="ModalBody">${content}<button type="button" data-x-dismiss="modal">Close</button></div>
    </div>
  </dialog>`;

export const modal = (attributes, content) =>
  `<button type="button" data-x-toggle="modal" data-x-target="#dialog">Open</button>${dialog(attributes, content)}`;

export const WIDGETS = `
  <label for="fruit">Fruit</label>
  <select id="fruit" class="Select" data-x-toggle="select">
    <option>Apple</option><option>Pear</option><option>Plum</option>
  </select>
  <div class="Tabs" aria-label="Views">
    <button type="button" class="Tabs__link is-selected" data-x-toggle="tabs" data-x-target="#list">List</button>
    <button type="button" class="Tabs__link" data-x-toggle="tabs" data-x-target="#board">Board</button>
  </div>
  <div id="list" class="TabsPane">Rows</div>
  <div id="board" class="TabsPane">Columns</div>
  <label for="secret">Secret</label>
  <toggle-password><input id="secret" class="Input" type="password"></toggle-password>
  <button type="button" data-x-tooltip="Copies the link">Share</button>
  <button type="button" data-x-toggle="menu" data-x-target="#actions">Actions</button>
  <div id="actions" class="Menu" popover>
    <div class="MenuContent">
      <button type="button" class="MenuItem">Rename</button>
      <a class="MenuItem" href="/two">Elsewhere</a>
    </div>
  </div>
  ${modal()}`;

export async function openModal(page) {
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page.getByRole('dialog', { name: 'Details' })).toBeVisible();
  await expect(page.locator(':modal')).toHaveCount(1);
}

/** No dialog is open, even by half, and the page scrolls. */
export async function expectNoModal(page) {
  await expect(page.locator('dialog[open], :modal, [data-x-toggle=modal][aria-expanded=true]')).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('overflow', 'visible');
}

/** Uses each widget once. Locators are strict, so anything doubled fails. */
export async function expectWidgetsWork(page) {
  await expect(page.locator(':popover-open, [aria-expanded=true]')).toHaveCount(0);

  const combobox = page.getByRole('combobox', { name: 'Fruit' });
  await expect(combobox).toHaveText(await page.locator('#fruit').inputValue());
  const fruit = (await combobox.textContent()) === 'Pear' ? 'Plum' : 'Pear';
  await combobox.click();
  await page.getByRole('option', { name: fruit }).click();
  await expect(page.locator('#fruit')).toHaveValue(fruit);
  await expect(page.locator('.SelectTrigger')).toHaveText(fruit);

  const selected = page.getByRole('tab', { selected: true });
  const other = (await selected.textContent()) === 'List' ? 'Board' : 'List';
  await selected.press('ArrowRight');
  await expect(selected).toHaveText(other);
  await expect(page.getByRole('tabpanel', { name: other })).toBeVisible();
  await expect(page.locator('.TabsPane:not([hidden])')).toHaveCount(1);

  const reveal = page.locator('toggle-password button');
  await expect(page.locator('#secret')).toHaveAttribute('type', 'password');
  await reveal.click();
  await expect(page.locator('#secret')).toHaveAttribute('type', 'text');
  await reveal.click();

  await page.getByRole('button', { name: 'Share' }).hover();
  await expect(page.getByRole('tooltip')).toHaveText('Copies the link');
  await expect(page.getByRole('button', { name: 'Share' })).toHaveAccessibleDescription('Copies the link');

  await page.getByRole('button', { name: 'Actions' }).press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
  await page.keyboard.press('Enter');

  await openModal(page);
  await page.getByRole('button', { name: 'Close' }).click();
  await expectNoModal(page);
}
