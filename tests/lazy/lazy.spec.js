import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { modal } from '../core/markup.js';
import { examples } from '../support/examples.js';
import { documentOf, example, expect, recordEvents, settled, test } from '../support/fixtures.js';
import { LAZY } from '../support/server.js';

function noteScripts(page) {
  const paths = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (/^\/dist\/.*\.js$/.test(pathname)) paths.push(pathname);
  });
  return paths;
}

/** Serves chunks only once the result has been called. */
function holdChunks(server, ...names) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  for (const name of names) {
    const path = `/dist/chunks/${name}.js`;
    server.add(path, () => released.then(() => readFileSync(`.${path}`)), { 'content-type': 'text/javascript' });
  }
  return release;
}

/** Serves a chunk as a proxy's error page until the result has been called. */
function breakChunk(server, name) {
  const path = `/dist/chunks/${name}.js`;
  server.add(path, 'Bad gateway');
  return () => server.add(path, readFileSync(`.${path}`), { 'content-type': 'text/javascript' });
}

const open = (page, server, html) =>
  page.goto(server.add('/page', documentOf(html, LAZY)), { waitUntil: 'domcontentloaded' });
const posts = (server) => server.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);

test('a page with only a modal loads at most 6,000 bytes, and never Floating UI', async ({ page, load }) => {
  const scripts = noteScripts(page);
  await load(example('modal/basic'), LAZY);
  await page.locator('[data-x-toggle=modal]').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  const files = scripts.map((path) => readFileSync(`.${path}`));
  expect(files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0)).toBeLessThanOrEqual(6000);
  const markOfFloatingUi = 'bestFit';
  expect(readFileSync('dist/chunks/position.js', 'utf8')).toContain(markOfFloatingUi);
  expect(files.join()).not.toContain(markOfFloatingUi);
});

test('fetches nothing until markup arrives, and then only its plugin', async ({ page, load }) => {
  const scripts = noteScripts(page);
  await load('<p>Plain</p>', LAZY);
  await settled(page);
  expect(scripts.splice(0)).toEqual(['/dist/oriel.auto.js']);
  await page.locator('main').evaluate((main, html) => (main.innerHTML = html), example('tabs/basic'));
  await expect(page.getByRole('tabpanel')).toHaveCount(1);
  expect(scripts.sort()).toEqual(['/dist/chunks/core.js', '/dist/chunks/tabs.js']);
});

test('every example ends up wired as under the full script', async ({ page, load }) => {
  test.slow();
  const wiring = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('main *')].map(
        (element) => `${element.localName} ${element.getAttributeNames().sort()}`,
      ),
    );
  for (const name of examples.filter(
    (name) => /data-x-/.test(example(name)) && !/^<!doctype|<script/i.test(example(name)),
  )) {
    await load(example(name));
    await settled(page);
    const expected = await wiring();
    await load(example(name), LAZY);
    await expect.poll(wiring, name).toEqual(expected);
  }
});

test('clicks made while a chunk is on its way are carried out once', async ({ page, server }) => {
  const release = holdChunks(server, 'modal');
  await open(page, server, modal());
  const events = await recordEvents(page, 'modal');
  await page.getByText('Open').dblclick();
  expect(await events()).toEqual([]);
  release();
  await expect.poll(events).toEqual(['show', 'shown']);
  await page.keyboard.press('Escape');
  await expect(page.getByText('Open')).toBeFocused();
});

for (const [kind, form, button] of [
  ['button', '', 'data-x-confirm="Sure?"'],
  ['form', 'data-x-confirm="Sure?"', ''],
]) {
  test(`data-x-confirm on a ${kind} never slips through unasked`, async ({ page, server }) => {
    const release = holdChunks(server, 'modal-add-ons');
    await open(
      page,
      server,
      `<form method="post" ${form}><button name="do" value="it" ${button}>Delete</button></form>`,
    );
    await page.getByText('Delete').click();
    release();
    await expect(page.getByRole('alertdialog')).toBeVisible();
    expect(posts(server)).toEqual([]);
    await page.getByRole('button', { name: 'OK' }).click();
    await expect.poll(() => posts(server)).toEqual(['do=it']);
  });
}

for (const chunk of ['core', 'modal-add-ons']) {
  test(`a failed fetch of ${chunk} warns, holds the action back and is tried again`, async ({
    page,
    server,
    warnings,
  }) => {
    const mend = breakChunk(server, chunk);
    await open(page, server, '<form method="post"><button name="do" data-x-confirm="Sure?">Delete</button></form>');
    // Firefox reports the failed load itself as well.
    const own = () => warnings.filter((warning) => !warning.includes('MIME type'));
    await expect.poll(() => own().length).toBe(1);
    await page.getByText('Delete').click();
    await expect.poll(() => own().length).toBe(2);
    expect(own()).toEqual(Array(2).fill(expect.stringMatching(`chunks/${chunk}.js.* could not be fetched`)));
    mend();
    await page.getByText('Delete').click();
    await expect(page.getByRole('alertdialog')).toBeVisible();
    expect([posts(server), own().length]).toEqual([[], 2]);
    warnings.splice(0);
  });
}

test('chunks share one layer stack', async ({ page, load }) => {
  await load(modal().replace('<button data-x-dismiss', '<button data-x-tooltip="Tip" data-x-dismiss'), LAZY);
  await page.getByText('Open').click();
  await page.waitForFunction(() => Oriel.Tooltip);
  await page.getByText('Close').hover();
  await expect(page.getByRole('tooltip')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('toast, confirm and load need no markup', async ({ page, load }) => {
  await load('', LAZY);
  await page.evaluate(() => void Oriel.toast('Saved'));
  await expect(page.getByText('Saved')).toBeVisible();
  const answer = page.evaluate(() => Oriel.confirm({ title: 'Sure?' }));
  await page.getByRole('button', { name: 'OK' }).click();
  expect(await answer).toBe(true);
  expect(await page.evaluate(async () => (await Oriel.load('theme')) && Oriel.Theme.get())).toBe('light');
});
