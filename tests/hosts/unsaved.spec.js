// What counts as unsaved work, beyond the table of hosts.
import { delay, open } from '../builds/lazy/support.js';
import { chromiumOnly, expect, test } from '../support/fixtures.js';
import { HOSTS } from './hosts.js';
import { gate, recordDialogs } from './notes.js';

test.use({ freshTab: true });

const TEXT = '<input name="text" aria-label="Text" value="A">';
const guarded = (content = TEXT, attributes = '') =>
  `<form id="form" method="post" action="/save" data-x-confirm-leave="Lose it?" ${attributes}>${content}<button>Save</button></form>`;
const blocksUnload = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
const postsTo = (server) => server.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);

test('an editor in a frame counts once it writes to its hidden field', async ({ page, load, server }) => {
  server.add('/editor', `<textarea oninput="parent.document.forms[0].body.value = this.value"></textarea>`);
  await load(guarded('<input type="hidden" name="body"><iframe src="/editor" title="Editor"></iframe>'));
  const editor = page.frameLocator('iframe').locator('textarea');
  await editor.click();
  expect(await blocksUnload(page)).toBe(false);
  await editor.pressSequentially('Dear');
  expect(await blocksUnload(page)).toBe(true);
});

for (const [name, widget, use] of [
  [
    'an editor in a frame',
    '<iframe src="/editor" title="Editor"></iframe>',
    async (page) => {
      await page.frameLocator('iframe').locator('textarea').click();
      await page.keyboard.type('Dear');
    },
  ],
  [
    'a button',
    '<button type="button" onclick="this.form.body.value = 5">Five stars</button>',
    (page) => page.getByText('Five stars').click(),
  ],
]) {
  test(`what ${name} writes to a hidden field counts, also before the guard's pack has come`, async ({
    page,
    server,
  }) => {
    server.add('/editor', `<textarea oninput="parent.document.forms[0].body.value = this.value"></textarea>`);
    const release = delay(server, 'form');
    await open(page, server, guarded(`<input type="hidden" name="body" value="1">${widget}`));
    expect(await blocksUnload(page)).toBe(false);
    await use(page);
    expect(await blocksUnload(page)).toBe(true);
    release();
    await page.evaluate(() => window.Oriel.load('form'));
    expect(await blocksUnload(page)).toBe(true);
  });
}

test('what scripts fill in before the person acts, and a captcha after, is no work of theirs', async ({
  page,
  load,
}) => {
  await load(guarded(`${TEXT}<input type="hidden" name="zone"><input type="hidden" name="cf-turnstile-response">`));
  await page.evaluate(() => Object.assign(document.forms[0].zone, { value: 'Europe/Oslo' }));
  await page.getByLabel('Text').click();
  await page.evaluate(() => Object.assign(document.forms[0]['cf-turnstile-response'], { value: 'token' }));
  expect(await blocksUnload(page)).toBe(false);
});

test('each kind of field counts when it is changed, and not when it is changed back', async ({ page, load }) => {
  await load(`${guarded(`<input type="checkbox" name="on" aria-label="On" checked>
    <input type="radio" name="size" value="S" aria-label="S" checked><input type="radio" name="size" value="L" aria-label="L">
    <select name="tone" aria-label="Tone"><option>Dry<option>Warm</select><input aria-label="Unnamed">
    <input type="file" name="file" aria-label="File"><p contenteditable aria-label="Note">N</p>`)}
    <input form="form" name="outside" aria-label="Outside">`);
  const at = (label) => page.getByLabel(label, { exact: true });
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') };
  for (const [label, change, changeBack] of [
    ['Tone', (field) => field.selectOption('Warm'), (field) => field.selectOption('Dry')],
    ['On', (field) => field.uncheck(), (field) => field.check()],
    ['L', (field) => field.check(), () => at('S').check()],
    ['Unnamed', (field) => field.fill('x'), (field) => field.clear()],
    ['Outside', (field) => field.fill('x'), (field) => field.clear()],
    ['Note', (field) => field.fill('x'), (field) => field.fill('N')],
    ['File', (field) => field.setInputFiles(file), (field) => field.setInputFiles([])],
  ]) {
    await change(at(label));
    expect(await blocksUnload(page), label).toBe(true);
    await changeBack(at(label));
    expect(await blocksUnload(page), `${label}, back`).toBe(false);
  }
});

test.describe('the browser’s own prompt', chromiumOnly('leave prompt'), () => {
  for (const [way, handler] of Object.entries({
    'form.submit() after a prevented submit': 'event.preventDefault(); setTimeout(() => this.submit())',
    'a submit whose bubbling is stopped': 'event.stopPropagation()',
  })) {
    test(`${way} saves once, and asks nothing`, async ({ page, load, server }) => {
      const dialogs = recordDialogs(page);
      const answer = gate();
      server.add('/save', () => answer.then(() => '<h1>Saved</h1>'));
      await load(guarded(TEXT, `data-x-submit-once onsubmit="${handler}"`));
      await page.getByLabel('Text').fill('x');
      await page.getByRole('button').dblclick({ noWaitAfter: true });
      await expect.poll(() => postsTo(server)).toHaveLength(1);
      answer.open();
      await expect(page.locator('h1')).toHaveText('Saved');
      expect([postsTo(server), dialogs.asked]).toEqual([['text=x'], []]);
    });
  }
});

test('a save with no word of its end after 13 seconds is sent again only after a yes', async ({
  page,
  load,
  server,
}) => {
  const dialogs = recordDialogs(page);
  server.add('/save', () => gate());
  await page.clock.install();
  await load(guarded(TEXT, 'data-x-submit-once data-remote="true"'), { head: HOSTS['rails-ujs'].head });
  const press = () => page.getByRole('button').click({ force: true });
  await press();
  await expect.poll(() => postsTo(server)).toHaveLength(1);
  await page.clock.fastForward(5000);
  await page.getByLabel('Text').press('Enter');
  await page.clock.fastForward(8000);
  await press();
  await expect.poll(() => dialogs.asked).toEqual(['This may already have been sent. Send it again?']);
  expect(postsTo(server)).toHaveLength(1);
  dialogs.accept = true;
  await press();
  await expect.poll(() => postsTo(server)).toHaveLength(2);
});

for (const name of ['htmx 2', 'htmx 4']) {
  const { head } = HOSTS[name];

  test(`${name}: a modal whose form is saved and left standing closes; typing on guards it again`, async ({
    page,
    load,
    server,
  }) => {
    server.add('/save', { status: 204 });
    const form = `<form hx-post="/save" data-x-submit-once>${TEXT}<button class="Button">Save</button></form>`;
    await load(
      `<button data-x-toggle="modal" data-x-target="#edit">Edit</button>
      <dialog id="edit" class="Modal" aria-label="Edit" data-x-confirm-close="Discard?"><div class="ModalDialog">${form}</div></dialog>`,
      { head },
    );
    for (const isTypedOn of [false, true]) {
      await page.getByRole('button', { name: 'Edit' }).click();
      await page.getByLabel('Text').fill(`saved ${isTypedOn}`);
      await page.keyboard.press('Enter');
      await expect.poll(() => postsTo(server)).toContain(`text=saved${name === 'htmx 2' ? '%20' : '+'}${isTypedOn}`);
      await expect(page.locator('.Button--loading')).toHaveCount(0);
      if (isTypedOn) await page.keyboard.type('!');
      await page.keyboard.press('Escape');
      if (isTypedOn) await expect(page.getByRole('alertdialog', { name: 'Discard?' })).toBeVisible();
      else await expect(page.locator('#edit')).toBeHidden();
    }
  });

  test(`${name}: a poll waits for unsaved work, and an answer asks before it replaces what was typed meanwhile`, async ({
    page,
    load,
    server,
  }) => {
    const dialogs = recordDialogs(page);
    const answer = gate();
    server.add('/save', () => answer.then(() => 'Saved'));
    server.add('/poll', 'Polled');
    await page.clock.install();
    await load(`<div hx-get="/poll" hx-trigger="every 600s">${guarded(TEXT, 'hx-post="/save"')}</div>`, { head });
    await page.getByLabel('Text').fill('x');
    await page.clock.fastForward(601_000);
    await page.keyboard.press('Enter');
    await page.keyboard.type('y');
    answer.open();
    await expect.poll(() => dialogs.asked).toEqual(['Lose it?']);
    await expect(page.getByLabel('Text')).toHaveValue('xy');
    await page.getByLabel('Text').fill('x');
    expect(server.requests.map(({ path }) => path)).not.toContain('/poll');
    await page.clock.fastForward(601_000);
    await expect(page.locator('main')).toHaveText('Polled');
  });

  test(`${name}: a form's only button saves it, in either spelling, and HX-Location keeps it held`, async ({
    page,
    load,
    server,
  }) => {
    const dialogs = recordDialogs(page);
    const next = gate();
    server.add('/store', '', { 'HX-Location': '/next' });
    server.add('/next', () => next.then(() => '<h1>Next</h1>'));
    await load(
      `<form data-x-confirm-leave data-x-submit-once>${TEXT}<button type="button" data-hx-post="/store">Save</button></form>`,
      { head },
    );
    await page.getByLabel('Text').fill('x');
    await page.getByRole('button').click();
    await expect.poll(() => server.requests.map(({ path }) => path)).toContain('/next');
    await page.getByRole('button').press('Enter');
    next.open();
    await expect(page.locator('h1')).toHaveText('Next');
    expect([postsTo(server), dialogs.asked]).toEqual([['text=x'], []]);
  });
}

for (const method of ['morph', 'replace']) {
  test(`a broadcast refresh by ${method} neither asks nor takes the draft`, async ({ page, server, warnings }) => {
    void warnings;
    const dialogs = recordDialogs(page);
    let renders = 0;
    const head = `<meta name="turbo-refresh-method" content="${method}">${HOSTS.Turbo.head}<script src="/dist/oriel.min.js" defer></script>`;
    await page.goto(
      server.add('/live', () => `<!DOCTYPE html><head>${head}</head><body><h1>${++renders}</h1>${guarded()}`),
    );
    const broadcast = () =>
      page.evaluate(() => {
        window.Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>');
        return new Promise((resolve) => addEventListener('turbo:before-visit', () => resolve()));
      });
    await page.getByLabel('Text').fill('draft');
    await page.locator('h1').click();
    await broadcast();
    await expect(page.locator('h1')).toHaveText(method === 'morph' ? '2' : '1');
    await expect(page.getByLabel('Text')).toHaveValue('draft');
    await expect(page.locator('html')).not.toHaveAttribute('aria-busy');
    await page.getByLabel('Text').fill('A');
    await broadcast();
    await expect(page.locator('h1')).toHaveText(method === 'morph' ? '3' : '2');
    expect(dialogs.asked).toEqual([]);
  });
}
