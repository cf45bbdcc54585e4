// What single libraries do in their default settings, and what Oriel must leave them.
import { example, expect, test } from '../support/fixtures.js';
import { LAZY } from '../support/server.js';
import { HOSTS } from './hosts.js';

const paths = (server) => server.requests.map(({ path }) => path);
const ALPINE = HOSTS.Livewire.head.replace(/<script type="module".*/, '');
const morphInto = (page, html) =>
  page.evaluate((next) => window.Alpine.morph(document.querySelector('main'), `<main>${next}</main>`), html);

for (const [name, attribute, fire] of [
  ['rails-ujs', 'data-remote="true"', () => window.Rails.fire(document.forms[0], 'submit')],
  ['htmx 2', 'hx-post="/pay"', () => window.htmx.trigger(document.forms[0], 'submit')],
]) {
  test(`${name}: a submit that a script makes up is asked about`, async ({ page, load, server }) => {
    server.add('/pay', '');
    await load(`<form method="post" action="/pay" ${attribute} data-x-confirm="Pay?"></form>`, {
      head: HOSTS[name].head,
    });
    await page.evaluate(fire);
    await expect(page.getByRole('alertdialog', { name: 'Pay?' })).toBeVisible();
    expect(paths(server)).not.toContain('/pay');
    await page.getByRole('button', { name: 'OK' }).click();
    await expect.poll(() => paths(server)).toEqual(['/page', '/pay']);
  });
}

for (const [name, attributes] of [
  ['Unpoly', 'up-follow up-instant up-preload'],
  ['Livewire', 'wire:navigate'],
]) {
  test(`${name}: a link that is followed on the way down is not requested before a yes, nor when disabled`, async ({
    page,
    load,
    server,
  }) => {
    for (const path of ['/archive', '/closed']) server.add(path, '<main><h1>Archived</h1></main>');
    await page.clock.install();
    await load(
      `<a href="/archive" ${attributes} data-x-confirm="Archive?">Archive</a>
      <div class="Menu Menu--inline"><a class="MenuItem" href="/closed" ${attributes} aria-disabled="true">Closed</a></div>`,
      { head: HOSTS[name].head },
    );
    const link = page.getByRole('link', { name: 'Archive' });
    await page.getByText('Closed').click({ force: true });
    await link.hover();
    await page.clock.runFor(500);
    await link.click();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
    await link.press('Enter');
    await expect(page.getByRole('alertdialog')).toBeVisible();
    expect(paths(server)).toEqual(['/page']);
    await page.getByRole('button', { name: 'OK' }).click();
    await expect(page.locator('h1')).toHaveText('Archived');
    expect(paths(server)).toEqual(['/page', '/archive']);
  });
}

for (const name of ['htmx 2', 'htmx 4']) {
  const { head } = HOSTS[name];

  test(`${name}: each toast that is sent to the same id shows`, async ({ page, load, server }) => {
    let count = 0;
    server.add('/act', () => `<div id="flash" class="Toast" hx-swap-oob="true">Message ${++count}</div>`);
    await load('<div id="flash"></div><button hx-post="/act" hx-swap="none">Act</button>', { head });
    const toasts = page.locator('.ToastStack .Toast:visible');
    async function act(...expected) {
      await page.getByRole('button', { name: 'Act' }).click();
      await expect(toasts).toHaveText(expected.map((number) => `Message ${number}`));
      await expect(page.locator('.htmx-request, .htmx-settling, .htmx-added')).toHaveCount(0);
    }
    await act(1);
    await act(1, 2);
    for (const number of [2, 1])
      await toasts
        .filter({ hasText: String(number) })
        .getByRole('button')
        .click();
    await act(3);
  });

  test(`${name}: requests work in an added row and in a modal's template`, async ({ page, load, server }) => {
    server.add('/check', 'Checked');
    const button = '<button type="button" hx-post="/check" hx-swap="outerHTML">Check</button>';
    await load(
      `<div id="rows"><template><div class="RepeaterRow">${button}</div></template></div>
      <button data-x-toggle="repeater" data-x-target="#rows">Add</button><button data-x-toggle="modal" data-x-target="#more">More</button>
      <dialog id="more" class="Modal" aria-label="More"><template><div class="ModalDialog">${button}</div></template></dialog>`,
      { head },
    );
    for (const [opener, box] of [
      ['Add', '#rows'],
      ['More', '#more'],
    ]) {
      await page.getByRole('button', { name: opener }).click();
      await page.getByRole('button', { name: 'Check' }).click();
      await expect(page.locator(box)).toHaveText('Checked');
    }
  });

  test(`${name}: a renumbered row sends to its new address`, async ({ page, load, server }) => {
    server.add('/check', '');
    await load(
      `<form><input type="hidden" name="rows-TOTAL_FORMS" value="0">
      <div id="rows" data-x-count="rows-TOTAL_FORMS"><template><div class="RepeaterRow">
        <input name="rows-__prefix__-name" aria-label="Name" hx-post="/check?field=rows-__prefix__-name" hx-swap="none">
        <button type="button" data-x-dismiss="repeater">Remove</button>
      </div></template></div>
      <button type="button" data-x-toggle="repeater" data-x-target="#rows">Add</button></form>`,
      { head },
    );
    for (const button of ['Add', 'Add', 'Remove']) await page.getByRole('button', { name: button }).first().click();
    await page.getByLabel('Name').pressSequentially('Ben');
    await page.keyboard.press('Tab');
    await expect.poll(() => server.requests.map(({ search }) => search)).toEqual(['', '?field=rows-0-name']);
  });
}

test('added and removed rows last through a failed save and a morph', async ({ page, load, server }) => {
  server.add('/save', { status: 500 });
  const form = example('repeater/basic')
    .replace('action="#saved"', 'hx-post="/save"')
    .replace(/<input type="hidden" name="guests-0-DELETE">/, '');
  await load(form, { head: HOSTS['htmx 2'].head + ALPINE });
  await page.getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('button', { name: 'Add a guest' }).click();
  await page.keyboard.type('Ben\n');
  await expect.poll(() => paths(server)).toContain('/save');
  await expect(page.locator('.htmx-request')).toHaveCount(0);
  await morphInto(page, form);
  await expect(page.getByLabel('Guest')).toHaveValue('Ben');
  expect(await page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0]))))).toBe(
    'guests-TOTAL_FORMS=1&guests-0-name=Ben',
  );
});

test("the theme outlasts Livewire's navigation, and a link in a history modal leads on", async ({
  page,
  load,
  server,
}) => {
  server.add('/next', '<html lang="en"><h1>Next</h1>');
  await load(
    `<button data-x-toggle="theme" data-x-value="dark">Dark</button><button data-x-toggle="modal" data-x-target="#more">More</button>
    <dialog id="more" class="Modal" aria-label="More" data-x-history><div class="ModalDialog"><a href="/next" wire:navigate>On</a></div></dialog>`,
    { head: HOSTS.Livewire.head },
  );
  await page.getByRole('button', { name: 'Dark' }).click();
  const background = await page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('link').click();
  await expect(page.locator('h1')).toHaveText('Next');
  await expect(page.locator('body')).toHaveCSS('background-color', background);
  // The step back would have been taken in the task after the modal left.
  expect(
    await page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(history.state.orielModals)))),
  ).toBeUndefined();
  await expect(page).toHaveURL(/next$/);
});

test("a saved theme outlasts Livewire's navigation on a page that has no switch, and so no pack", async ({
  page,
  load,
  server,
}) => {
  server.add('/next', '<html lang="en"><h1>Next</h1>');
  await load('<a href="/next" wire:navigate>On</a>', {
    ...LAZY,
    head: `<script src="/dist/oriel.theme.js"></script>${LAZY.head}${HOSTS.Livewire.head}`,
  });
  await page.evaluate(() => localStorage.setItem('x-theme', 'dark'));
  await page.reload();
  await page.getByRole('link').click();
  await expect(page.locator('h1')).toHaveText('Next');
  await expect(page.locator('html')).toHaveAttribute('data-x-theme', 'dark');
});

test('Alpine morphs a modal that is printed open: the focus stays, and its own template is left alone', async ({
  page,
  load,
}) => {
  const modal = `<dialog class="Modal" aria-label="Edit" data-x-open x-data><div class="ModalDialog"><div class="ModalBody">
    <input aria-label="First"><input aria-label="Second"><template x-if="false"><p>Never</p></template></div></div></dialog>`;
  await load(modal, { head: ALPINE });
  await page.getByLabel('Second').click();
  await morphInto(page, modal);
  await expect(page.getByLabel('Second')).toBeFocused();
  await expect(page.getByText('Never')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('checks follow their orders when Alpine morphs unkeyed rows into another order', async ({ page, load }) => {
  const table = example('table/selection');
  const swap = { 1048: '1045', 1045: '1048' };
  await load(table, { head: ALPINE });
  await page.getByLabel('Select order 1048').check();
  await morphInto(
    page,
    table.replace(/104[58]/g, (order) => swap[order]),
  );
  expect(await page.evaluate(() => new FormData(document.forms[0]).getAll('ids[]'))).toEqual(['1048']);
});
