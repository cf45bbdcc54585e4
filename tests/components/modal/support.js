import { expect } from '../../support/fixtures.js';

export const LONG = '<p>A line of text.</p>'.repeat(60);

/** A trigger named "Open <id>" and its modal. */
export function modal(parts = {}) {
  const { id = 'm', attributes = '', position = '', dialog = '', body = '<p>Text</p>' } = parts;
  const { footer = '<button class="Button" value="save">Save</button>', tag = 'form' } = parts;
  return `
    <button type="button" id="open-${id}" data-x-toggle="modal" data-x-target="#${id}">Open ${id}</button>
    <dialog id="${id}" class="Modal ${position}" ${attributes}>
      <${tag} class="ModalDialog ${dialog}" ${tag === 'form' ? 'method="dialog"' : ''}>
        <div class="ModalHeader">
          <h2 id="title-${id}" class="ModalHeader__title">Title ${id}</h2>
          <button type="button" id="close-${id}" class="Button" data-x-dismiss="modal">Close</button>
        </div>
        <div class="ModalBody">${body}</div>
        <div class="ModalFooter"><div class="ModalFooter__actions">${footer}</div></div>
      </${tag}>
    </dialog>`;
}

export const expectOpen = (page, id = 'm') => expect(page.locator(`#${id}[open]:modal`)).toBeVisible();

export const expectClosed = (page, id = 'm') => expect(page.locator(`#${id}`)).toBeHidden();

export async function open(page, id = 'm') {
  await page.click(`#open-${id}`);
  await expectOpen(page, id);
}

export const clickBackdrop = (page) => page.mouse.click(40, 5);

/** Calls methods of a modal's instance, all in one task. */
export const call = (page, methods, id = 'm') =>
  page.evaluate(
    ([names, target]) => names.forEach((name) => Oriel.Modal.getOrCreateInstance(target)[name]()),
    [methods.split(' '), id],
  );

export const ROUTERS = {
  Turbo: '/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
  'htmx 2': '/node_modules/htmx.org/dist/htmx.js',
  'htmx 4': '/node_modules/htmx4/dist/htmx.js',
};
