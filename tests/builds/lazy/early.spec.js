// Whatever is done before a pack has come counts, once.
import { readFileSync } from 'node:fs';
import { modal } from '../../core/markup.js';
import { example, expect, recordEvents, settled, test } from '../../support/fixtures.js';
import { delay, open, posts, SCRIPT } from './support.js';

const button = (page, name) => page.getByRole('button', { name });
const visits = (server, path) => server.requests.filter((request) => request.path === path).length;

function withLibrary(server, path) {
  server.add('/library.js', readFileSync(`node_modules/${path}`), SCRIPT);
  return '<script src="/library.js"></script>';
}

for (const [kind, form, control] of [
  ['button', '', 'data-x-confirm="Sure?"'],
  ['form', 'data-x-confirm="Sure?"', ''],
]) {
  test(`data-x-confirm on a ${kind} never slips through unasked`, async ({ page, server }) => {
    const release = delay(server, 'confirm');
    await open(
      page,
      server,
      `<form method="post" ${form}><button name="do" value="it" ${control}>Delete</button></form>`,
    );
    await page.getByText('Delete').click();
    release();
    await expect(page.getByRole('alertdialog')).toBeVisible();
    expect(posts(server)).toEqual([]);
    await button(page, 'OK').click();
    await expect.poll(() => posts(server)).toEqual(['do=it']);
  });
}

const LINKS = ['Ash', 'Oak']
  .map((name) => `<li><a href="/gone" data-x-confirm="Fell ${name}?">${name}</a></li>`)
  .join('');

test('of two questions only the last is asked', async ({ page, server }) => {
  const release = delay(server, 'confirm');
  await open(page, server, LINKS);
  await page.getByText('Ash').click();
  await page.getByText('Oak').click();
  release();
  await expect(page.getByRole('alertdialog')).toHaveText([/Fell Oak\?/]);
});

for (const [change, script] of [
  ['is removed', (link) => link.remove()],
  ['comes to stand for another', (link) => (link.search = '?id=9')],
]) {
  test(`a click lapses when its link ${change}`, async ({ page, server }) => {
    const release = delay(server, 'confirm');
    server.add('/gone', 'Gone');
    await open(page, server, LINKS);
    await page.getByText('Ash').click();
    await page.getByText('Ash').evaluate(script);
    release();
    await page.evaluate(() => Oriel.load('confirm'));
    await settled(page);
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
    expect(visits(server, '/gone')).toBe(0);
  });
}

test('a library that follows links on the way down requests nothing', async ({ page, server }) => {
  const release = delay(server, 'confirm');
  server.add('/gone', '<main>Gone</main>');
  const link = '<a href="/gone" up-follow up-instant up-preload data-x-confirm="Sure?">Delete</a>';
  await open(page, server, link, withLibrary(server, 'unpoly/unpoly.min.js'));
  await page.getByText('Delete').click();
  await page.keyboard.press('Enter');
  release();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  expect(visits(server, '/gone')).toBe(0);
});

test('clicks on different controls are all carried out, and repeats once', async ({ page, server }) => {
  const release = delay(server, 'page');
  const rows = '<tr><td><input type="checkbox" aria-label="Row"></td></tr>'.repeat(2);
  const table = `<table><thead><tr><th><input type="checkbox" aria-label="All" data-x-toggle="selectAll"></th></tr></thead><tbody>${rows}</tbody></table>`;
  await open(page, server, `${table}<button data-x-toggle="theme">Theme</button>`);
  await page.getByLabel('All').click();
  await button(page, 'Theme').dblclick();
  release();
  await expect(page.locator('html')).toHaveAttribute('data-x-theme', 'dark');
  await expect(page.locator('td :checked')).toHaveCount(2);
});

test("a pack that is on its way does not hold up the base's plugins", async ({ page, server }) => {
  const release = delay(server, 'confirm');
  await open(page, server, modal() + LINKS);
  await page.getByText('Open').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  release();
});

for (const [sender, attributes, library] of [
  ['the browser', 'method="post" action="/save"'],
  ['htmx', 'hx-post="/save" hx-swap="none"', 'htmx.org/dist/htmx.min.js'],
]) {
  test(`a double click on a submit-once button posts once through ${sender}`, async ({ page, server }) => {
    const release = delay(server, 'form');
    server.add('/save', 'Saved');
    const form = `<form ${attributes} data-x-submit-once><input name="a" aria-label="A"><button name="do" value="it">Save</button></form>`;
    await open(page, server, form, library && withLibrary(server, library));
    await page.getByLabel('A').fill('1');
    await page.keyboard.press('Enter');
    await button(page, 'Save').dblclick();
    expect(posts(server)).toEqual([]);
    const answered = page.waitForResponse('**/save');
    release();
    await answered;
    await page.waitForLoadState('networkidle');
    expect(posts(server)).toEqual(['a=1&do=it']);
  });
}

test('a save comes after the click before it', async ({ page, server }) => {
  const release = delay(server, 'page');
  const table = `<table><thead><tr><th><input type="checkbox" aria-label="All" data-x-toggle="selectAll"></th></tr></thead>
    <tbody><tr><td><input type="checkbox" form="bulk" name="id" value="7" aria-label="Row"></td></tr></tbody></table>`;
  await open(page, server, `${table}<form id="bulk" method="post"><button>Archive</button></form>`);
  await page.getByLabel('All').click();
  await button(page, 'Archive').click();
  release();
  await expect.poll(() => posts(server)).toEqual(['id=7']);
});

test("a field's limits hold for a save that came before their plugin", async ({ page, server }) => {
  const release = delay(server, 'date');
  const field =
    '<input type="date" name="day" aria-label="Day" data-x-toggle="datePicker" data-x-disabled-dates="2027-03-04">';
  await open(page, server, `<form method="post">${field}<button>Save</button></form>`);
  await page.getByLabel('Day').fill('2027-03-04');
  await button(page, 'Save').click();
  release();
  await expect(page.locator('input:invalid')).toBeFocused();
  expect(posts(server)).toEqual([]);
});

test.describe('a guarded form', () => {
  test.use({ freshTab: true });
  const GUARDED = `<form method="post" data-x-confirm-leave><input name="note" aria-label="Note"><button>Save</button></form>
    <a href="/next">Next</a>`;

  async function typeEarly(page, server, head) {
    const release = delay(server, 'form');
    server.add('/next', '<main>Gone</main>');
    await open(page, server, GUARDED, head);
    await page.getByLabel('Note').click();
    await page.keyboard.type('Draft');
    return release;
  }

  const refusal = (page) => page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.type()));

  test('asks about a link that a library follows', async ({ page, server }) => {
    const release = await typeEarly(page, server, withLibrary(server, '@hotwired/turbo/dist/turbo.es2017-umd.js'));
    await page.getByText('Next').click();
    const asked = refusal(page);
    release();
    expect(await asked).toBe('confirm');
    await expect(page.getByLabel('Note')).toHaveValue('Draft');
  });

  test('asks about a reload without waiting for the pack', async ({ page, server }) => {
    const release = await typeEarly(page, server);
    const asked = refusal(page);
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect(await asked).toBe('beforeunload');
    await expect(page.getByLabel('Note')).toHaveValue('Draft');
    release();
  });

  test('is saved unasked', async ({ page, server }) => {
    const release = await typeEarly(page, server);
    page.on('dialog', (dialog) => dialog.dismiss());
    await button(page, 'Save').click();
    release();
    await expect.poll(() => posts(server)).toEqual(['note=Draft']);
  });

  test('holds up no link while it is untouched', async ({ page, server }) => {
    const release = delay(server, 'form');
    server.add('/next', 'Gone');
    await open(page, server, GUARDED);
    await page.getByText('Next').click();
    await expect(page.getByText('Gone')).toBeVisible();
    release();
  });
});

test('a hotkey acts, and the same letter in a field is typed', async ({ page, server }) => {
  const release = delay(server, 'page');
  const trigger = modal().replace('data-x-toggle', 'data-x-hotkey="k mod+k" $&');
  await open(page, server, `<input aria-label="Note">${trigger}`);
  const events = await recordEvents(page, 'modal');
  await page.getByLabel('Note').pressSequentially('ok');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('ControlOrMeta+k');
  release();
  await expect.poll(events).toEqual(['show', 'shown']);
  await expect(page.getByLabel('Note')).toHaveValue('ok');
});

test('a modal that script opens ahead of its guard is guarded', async ({ page, server }) => {
  const release = delay(server, 'confirm');
  const form = '<form class="ModalDialog"><input name="note" aria-label="Note"></form>';
  await open(
    page,
    server,
    `<dialog class="Modal" aria-label="Edit" data-x-confirm-close="Discard it?">${form}</dialog>`,
  );
  await page.locator('dialog').evaluate((dialog) => dialog.showModal());
  await page.getByLabel('Note').fill('Draft');
  await page.keyboard.press('Escape');
  release();
  await expect(page.getByRole('alertdialog')).toContainText('Discard it?');
  await button(page, 'Keep editing').click();
  await expect(page.getByLabel('Note')).toHaveValue('Draft');
});

test('a choice in the native select stays, and so does the focus', async ({ page, server }) => {
  const release = delay(server, 'select');
  await open(page, server, '<label>Tree <select data-x-toggle="select"><option>Ash<option>Oak</select></label>');
  await page.locator('select').focus();
  await page.keyboard.press('o');
  release();
  await expect(page.locator('.SelectTrigger')).toHaveText('Oak');
  await expect(page.locator('.SelectTrigger')).toBeFocused();
});

test('a file that was chosen is listed', async ({ page, server }) => {
  const release = delay(server, 'form');
  await open(page, server, example('file-drop/basic'));
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'plan.pdf', mimeType: 'application/pdf', buffer: Buffer.from('a') });
  release();
  await expect(page.getByRole('listitem')).toContainText('plan.pdf');
});

test('a menu that opens ahead of its add-ons follows what was typed', async ({ page, server }) => {
  const release = delay(server, 'page');
  const items = ['Ash', 'Oak'].map((name) => `<button class="MenuItem">${name}</button>`).join('');
  await open(
    page,
    server,
    `<button data-x-toggle="menu" data-x-target="#trees">Trees</button>
    <div id="trees" class="Menu" popover><input class="MenuSearch" aria-label="Search"><div class="MenuContent">${items}</div></div>`,
  );
  await button(page, 'Trees').click();
  await page.getByLabel('Search').fill('oa');
  release();
  await expect(page.locator('.MenuItem:visible')).toHaveText(['Oak']);
});
