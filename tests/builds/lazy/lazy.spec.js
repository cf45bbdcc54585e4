import { readdirSync, readFileSync } from 'node:fs';
import { modal } from '../../core/markup.js';
import { documentOf, example, expect, recordEvents, settled, test } from '../../support/fixtures.js';
import { LAZY } from '../../support/server.js';

function noteScripts(page) {
  const paths = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (/^\/dist\/.*\.js$/.test(pathname)) paths.push(pathname);
  });
  return paths;
}

const SCRIPT = { 'content-type': 'text/javascript' };

/** The address of the chunk that a source file went into. */
function chunkWith(source) {
  const maps = readdirSync('dist/chunks').filter((name) => name.endsWith('.map'));
  const map = maps.find((name) => readFileSync(`dist/chunks/${name}`, 'utf8').includes(`${source}"`));
  return `/dist/chunks/${map.replace('.map', '')}`;
}

/** Serves a file only once the result has been called. */
function hold(server, path) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  server.add(path, () => released.then(() => readFileSync(`.${path}`)), SCRIPT);
  return release;
}

/** Serves a file as a proxy's error page until the result has been called. */
function breakFile(server, path) {
  server.add(path, 'Bad gateway');
  return () => server.add(path, readFileSync(`.${path}`), SCRIPT);
}

const sourcesOf = (paths) =>
  paths.flatMap((path) => JSON.parse(readFileSync(`.${path}.map`, 'utf8')).sources).join('\n');

const open = (page, server, html) =>
  page.goto(server.add('/page', documentOf(html, LAZY)), { waitUntil: 'domcontentloaded' });
const posts = (server) => server.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);

test('a page with only a modal loads neither its add-ons nor Floating UI', async ({ page, load }) => {
  const scripts = noteScripts(page);
  await load(example('modal/basic'), LAZY);
  await page.locator('[data-x-toggle=modal]').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(sourcesOf([chunkWith('behaviors/overlays/position.ts')])).toContain('@floating-ui/dom');
  expect(sourcesOf(scripts)).not.toMatch(/floating-ui|add-ons/);
});

test('fetches nothing until markup arrives, and then only its plugin', async ({ page, load }) => {
  const scripts = noteScripts(page);
  await load('<p>Plain</p><div data-x-ignore><p class="Toast">Posted</p></div>', LAZY);
  await settled(page);
  expect(scripts.splice(0)).toEqual(['/dist/oriel.auto.js']);
  await page.locator('main').evaluate((main, html) => (main.innerHTML = html), example('tabs/basic'));
  await expect(page.getByRole('tabpanel')).toHaveCount(1);
  expect(new Set(sourcesOf(scripts).match(/plugins\/[\w-]+/g))).toEqual(new Set(['plugins/tabs']));
});

test('a plain Select loads neither chips, creating nor the source', async ({ page, load }) => {
  const scripts = noteScripts(page);
  await load(example('select/basic'), LAZY);
  await page.getByRole('combobox').and(page.locator('button')).click();
  await expect(page.getByRole('listbox')).toBeVisible();
  expect(sourcesOf(scripts)).not.toMatch(/chips|create|source/);
});

test('clicks made while a chunk is on its way are carried out once', async ({ page, server }) => {
  const release = hold(server, chunkWith('modal/instance.ts'));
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
    const release = hold(server, chunkWith('confirm/confirm.ts'));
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

const ASKING = `${modal()}<form method="post"><button name="do" value="it" data-x-confirm="Sure?">Delete</button></form>`;

/** Firefox reports a failed load itself as well. */
const takeOwn = (warnings) => warnings.splice(0).filter((warning) => !warning.includes('MIME type'));

for (const source of ['core/start.ts', 'confirm/confirm.ts']) {
  test(`when the chunk of ${source} fails, the whole script takes over, and nothing acts twice`, async ({
    page,
    server,
    warnings,
  }) => {
    breakFile(server, chunkWith(source));
    await open(page, server, ASKING);
    const events = await recordEvents(page, 'modal');
    await page.getByText('Delete').click();
    await expect.poll(events).toEqual(['show', 'shown']);
    expect(posts(server)).toEqual([]);
    await page.getByRole('button', { name: 'OK' }).click();
    await expect.poll(() => posts(server)).toEqual(['do=it']);
    await page.waitForLoadState('networkidle');
    expect(takeOwn(warnings)).toEqual([]);
  });
}

test('when that fails too, it warns, holds the action back and tries again', async ({ page, server, warnings }) => {
  breakFile(server, chunkWith('confirm/confirm.ts'));
  const mend = breakFile(server, '/dist/oriel.min.js');
  await open(page, server, ASKING);
  const count = () => warnings.filter((warning) => warning.includes('could be fetched')).length;
  await expect.poll(count).toBe(1);
  await page.getByText('Delete').click();
  await expect.poll(count).toBe(2);
  mend();
  await page.getByText('Delete').click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  expect([posts(server), takeOwn(warnings).length]).toEqual([[], 2]);
});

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
