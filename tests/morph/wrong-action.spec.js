import { expect } from '../support/fixtures.js';
import { MORPHERS, test } from './morphers.js';

const deletions = (server) =>
  server.requests.filter(({ path }) => path.startsWith('/delete')).map(({ path, body }) => `${path} ${body}`.trim());
const tableOf = (row, ...ids) =>
  `<table><tbody>${ids.map((id) => `<tr><td>Invoice ${id}</td><td>${row(id)}</td></tr>`).join('')}</tbody></table>`;
const token = () => `<input type="hidden" name="authenticity_token" value="${Math.random()}">`;

const ROWS = {
  'its address': (id) =>
    `<form method="post" action="/delete/${id}" data-x-confirm="Delete ${id}?" data-turbo="false">${token()}<button>Delete</button></form>`,
  'a hidden field alone': (id) =>
    `<form method="post" action="/delete/7" data-turbo="false"><input type="hidden" name="id" value="${id}"><button data-x-confirm="Delete?">Delete</button></form>`,
};

for (const morpher of Object.keys(MORPHERS)) {
  for (const [kind, row] of Object.entries(ROWS)) {
    test(`${morpher}: a row told by ${kind} is the one deleted, or the question closes`, async ({
      page,
      server,
      openLive,
    }) => {
      for (const id of [7, 8]) server.add(`/delete/${id}`, 'Deleted');
      const morph = await openLive(morpher, tableOf(row, 7, 9));
      const question = page.getByRole('alertdialog');
      await page.getByRole('button', { name: 'Delete' }).first().click();
      await morph(tableOf(row, 8, 9));
      await expect(question).toHaveCount(0);

      await morph(tableOf(row, 7, 9));
      await page.getByRole('button', { name: 'Delete' }).first().click();
      await morph(tableOf(row, 8, 7, 9));
      // A morph of the whole body takes the question with it.
      if (['Turbo', 'htmx 4', 'idiomorph'].includes(morpher)) {
        await expect(question).toHaveCount(0);
        expect(deletions(server)).toEqual([]);
      } else {
        await question.getByRole('button', { name: 'OK' }).click();
        await expect
          .poll(() => deletions(server))
          .toEqual([expect.stringMatching(/^\/delete\/7 (id=7|authenticity_token=.*)$/)]);
      }
    });
  }

  test(`${morpher}: an open menu closes when its row becomes another`, async ({ page, openLive }) => {
    const row = (id, index) => `<button data-x-toggle="menu" data-x-target="#menu-${index}">More</button>
      <div id="menu-${index}" class="Menu" popover><a class="MenuItem" href="/delete/${id}">Delete</a></div>`;
    const morph = await openLive(
      morpher,
      tableOf((id) => row(id, 1), 7),
    );
    await page.getByRole('button', { name: 'More' }).click();
    await morph();
    await expect(page.getByRole('menuitem')).toBeFocused();
    await morph(tableOf((id) => row(id, 1), 8));
    await expect(page.getByRole('menuitem')).toHaveCount(0);
  });
}

for (const morpher of ['Turbo', 'htmx 4']) {
  test(`${morpher}: a modal's form that comes back refused has the focus on its error, and counts as edited`, async ({
    page,
    openLive,
  }) => {
    const dialog = (
      invalid,
    ) => `<dialog id="m" class="Modal" aria-label="Edit" data-x-open data-x-confirm-close="Discard?">
      <form class="ModalDialog" onsubmit="return false"><div class="ModalBody"><input id="first" aria-label="First">
      <div style="height:900px"></div><input id="last" aria-label="Last" ${invalid}></div><div class="ModalFooter"><button>Save</button></div></form></dialog>`;
    const morph = await openLive(morpher, dialog(''));
    await page.keyboard.type('Typed');
    await page.getByText('Save').click();
    await morph(dialog('aria-invalid="true"'));
    await expect(page.locator('#last')).toBeFocused();
    await expect(page.locator('#last')).toBeInViewport();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('alertdialog', { name: 'Discard?' })).toBeVisible();
  });
}
