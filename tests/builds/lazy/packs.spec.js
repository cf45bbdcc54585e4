import { readFileSync } from 'node:fs';
import { modal } from '../../core/markup.js';
import { example, expect, recordEvents, settled, test } from '../../support/fixtures.js';
import { LAZY, startServer } from '../../support/server.js';
import { breakFile, delay, open, PACKS, pathOf, posts, SCRIPT, takeOwn } from './support.js';

/** The scripts that the page asks for, each as the first word of its name. */
function noteScripts(page) {
  const names = [];
  page.on('request', (request) =>
    names.push(...(/(?<=\/)\w+(?=[^/]*\.js(\?|$))/.exec(request.url())?.slice(0, 1) ?? [])),
  );
  return names;
}

const EVERY_PACK = `<form class="Form" method="post">
  <label>Tree <select data-x-toggle="select"><option>Ash<option>Oak</select></label>
  <label>Day <input type="date" data-x-toggle="datePicker"></label>
  <button data-x-confirm="Sure?">Save</button> <button type="button" data-x-toggle="theme">Theme</button></form>`;

const hasEveryPack = (page) =>
  page.waitForFunction(() =>
    ['Select', 'DatePicker', 'Form', 'Confirm', 'Theme'].every((name) => window.Oriel?.[name]),
  );

test('the everyday plugins take one request', async ({ page, load }) => {
  const scripts = noteScripts(page);
  const names = ['modal/basic', 'tabs/basic', 'collapse/basic', 'popover/basic', 'tooltip/short-form', 'menu/groups'];
  await load(`${names.map(example).join('')}<div data-x-ignore><p data-x-confirm="Sure?">Posted</p></div>`, LAZY);
  await page.locator('[data-x-toggle=modal]').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(scripts).toEqual(['oriel']);
});

test('a pack is fetched when its markup arrives, side by side with the code that packs share', async ({
  page,
  server,
}) => {
  const scripts = noteScripts(page);
  const release = delay(server, 'select');
  await open(page, server, '<label>Tree <select><option>Ash</select></label>');
  await settled(page);
  expect(scripts.splice(0)).toEqual(['oriel']);
  await page.locator('select').evaluate((select) => (select.dataset.xToggle = 'select'));
  await expect.poll(() => scripts.toSorted()).toEqual(['common', 'select']);
  release();
  await expect(page.locator('.SelectTrigger')).toBeVisible();
  expect(scripts).toHaveLength(2);
});

test('the base and the packs hold no code twice', () => {
  const paths = ['/dist/oriel.auto.js', ...['common', ...PACKS].map(pathOf)];
  const sources = paths.flatMap((path) => JSON.parse(readFileSync(`.${path}.map`, 'utf8')).sources);
  const files = sources.flatMap((source) => /^(?:\.\.\/)+(.*)/.exec(source)?.[1] ?? []);
  expect(files).toEqual(expect.arrayContaining(['src/core/dom.ts', 'src/behaviors/overlays/field-popup.ts']));
  expect(files.filter((file, at) => files.indexOf(file) !== at)).toEqual([]);
});

for (const address of ['/dist/oriel.auto.js?v=3', '/dist/oriel.auto.5f0c1a2b3d4e.js']) {
  test(`nothing is fetched twice behind ${address}`, async ({ page, load, server }) => {
    server.add(address.replace('?v=3', ''), readFileSync('dist/oriel.auto.js'), SCRIPT);
    const scripts = noteScripts(page);
    await load(EVERY_PACK, { script: null, head: `<script type="module" src="${address}"></script>` });
    await hasEveryPack(page);
    expect(scripts.toSorted()).toEqual(['common', ...PACKS, 'oriel'].toSorted());
  });
}

test("packs have names that Rails' pipelines leave alone", () => {
  for (const pack of ['common', ...PACKS]) expect(pathOf(pack)).toMatch(/-[0-9a-zA-Z]{7,128}\.digested\.js$/);
});

test('it runs from another origin, under a policy that allows nothing else', async ({ page, load }) => {
  const cdn = await startServer();
  for (const path of ['/dist/oriel.auto.js', ...['common', ...PACKS].map(pathOf)]) {
    cdn.add(path, readFileSync(`.${path}`), { ...SCRIPT, 'access-control-allow-origin': '*' });
  }
  const policy = `default-src 'self'; script-src ${cdn.origin}; require-trusted-types-for 'script'`;
  const head = `<script type="module" src="${cdn.origin}/dist/oriel.auto.js"></script>`;
  await load(EVERY_PACK, { script: null, head, headers: { 'content-security-policy': policy } });
  await hasEveryPack(page);
  await page.getByText('Save').click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  expect(cdn.requests).toHaveLength(7);
  cdn.close();
});

test("a policy's nonce reaches the packs", async ({ page, load }) => {
  const head = LAZY.head.replace('<script', '<script nonce="once"');
  await load(EVERY_PACK, { script: null, head, headers: { 'content-security-policy': "script-src 'nonce-once'" } });
  await hasEveryPack(page);
  await expect(page.locator('.SelectTrigger')).toBeVisible();
});

const ASKING = `${modal()}<form method="post"><button name="do" value="it" data-x-confirm="Sure?">Delete</button></form>`;

for (const pack of ['common', 'confirm']) {
  test(`when ${pack} fails, the whole script takes over, and nothing acts twice`, async ({
    page,
    server,
    warnings,
  }) => {
    breakFile(server, pathOf(pack));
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
  breakFile(server, pathOf('confirm'));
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

test('a form whose pack cannot be had is still saved, once', async ({ page, server, warnings }) => {
  for (const path of [pathOf('form'), '/dist/oriel.min.js']) breakFile(server, path);
  server.add('/save', { status: 204 });
  await open(
    page,
    server,
    '<form method="post" action="/save" data-x-submit-once><button name="a">Save</button></form>',
  );
  const count = () => warnings.filter((warning) => warning.includes('could be fetched')).length;
  await expect.poll(count).toBeGreaterThan(0);
  await page.getByText('Save').click();
  await expect.poll(() => posts(server)).toEqual(['a=']);
  const before = count();
  await page.keyboard.press('Enter');
  await expect.poll(count).toBeGreaterThan(before);
  await settled(page);
  expect(posts(server)).toEqual(['a=']);
  warnings.splice(0);
});

test("a pack's overlays share the base's stack of layers", async ({ page, load }) => {
  await load(modal().replace('<button data-x-dismiss', `${EVERY_PACK}$&`), LAZY);
  await page.getByText('Open').click();
  await page.locator('.SelectTrigger').click();
  await expect(page.getByRole('listbox')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('toast, confirm and load need no markup', async ({ page, load, warnings }) => {
  await load('', LAZY);
  await page.evaluate(() => void Oriel.toast('Saved'));
  await expect(page.getByText('Saved')).toBeVisible();
  const answer = page.evaluate(() => Oriel.confirm({ title: 'Sure?' }));
  await page.getByRole('button', { name: 'OK' }).click();
  expect(await answer).toBe(true);
  expect(await page.evaluate(async () => (await Oriel.load('theme')) && Oriel.Theme.get())).toBe('light');
  expect(await page.evaluate(async () => (await Oriel.load('date')) && 'DatePicker' in Oriel)).toBe(true);
  expect(await page.evaluate(() => Oriel.load('constructor'))).toBe(false);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('there is no pack "constructor"')]);
});

test('every script is ASCII, and so reads the same on a page in any encoding', () => {
  for (const path of ['/dist/oriel.min.js', '/dist/oriel.auto.js', ...['common', ...PACKS].map(pathOf)]) {
    expect(readFileSync(`.${path}`, 'utf8').match(/\P{ASCII}/u)?.[0], path).toBeUndefined();
  }
});
