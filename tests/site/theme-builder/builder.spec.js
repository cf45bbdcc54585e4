import { compile, serveCss } from '../../builds/sass/compile.js';
import { test } from '../fixtures.js';
import { expect, expectAccessible } from '../../support/fixtures.js';

const BUILDER = '/theme-builder/';

const field = (page, name) => page.locator('#choices').getByLabel(new RegExp(`^${name}`));
const invite = (page) => page.getByRole('button', { name: 'Invite' }).first();
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function save(page, name) {
  await field(page, 'Name').fill(name);
  await field(page, 'Name').press('Enter');
}

test.beforeEach(async ({ page, visit }) => {
  await visit(BUILDER);
  // Every test has the same origin.
  await page.evaluate(() => localStorage.clear());
  await page.reload();
});

test('choices show at once, with contrast results, under a strict policy', async ({ page, site }) => {
  const headers = { 'content-security-policy': "default-src 'self'", 'content-type': 'text/html' };
  const path = `${site.folder}${BUILDER}index.html`;
  await page.route(`**${BUILDER}`, (route) => route.fulfill({ path, headers }), { times: 1 });
  await page.reload();
  await expect(page.locator('#verdict')).toContainText('meets');
  await field(page, 'Accent').fill('FFCC00');
  await field(page, 'Radius').fill('2');
  await field(page, 'Font').selectOption('Serif');
  await expect(invite(page)).toHaveCSS('background-color', 'rgb(255, 204, 0)');
  await expect(invite(page)).toHaveCSS('border-top-left-radius', '2px');
  await expect(invite(page)).toHaveCSS('font-family', /Charter/);
  await expect(page.locator('#verdict')).toContainText('fails');
  await expect(page.getByRole('row', { name: /on-accent on accent Light 1\.51:1 4\.5:1 Fails/ })).toBeVisible();
  await field(page, 'Scheme').selectOption('Dark only');
  await expect(page.locator('#verdict')).toContainText('meets');
  await expect(page.getByRole('button', { name: 'Invite' })).toHaveCount(1);
});

test('both exports give a page the theme', async ({ page, load, server }) => {
  await field(page, 'Accent').fill('#00695c');
  const css = await page.locator('#code').inputValue();
  await page.getByLabel('Format').selectOption('Sass');
  await expect(page.getByRole('link', { name: 'Download' })).toHaveAttribute('download', 'brand.scss');
  const sass = compile(await page.locator('#code').inputValue());
  expect(sass.warnings).toEqual([]);
  for (const options of [{ head: `<style>${css}</style>` }, { styles: serveCss(server, sass.css) }]) {
    await load('<button class="Button Button--primary">Invite</button>', { theme: 'brand', ...options });
    await expect(invite(page)).toHaveCSS('background-color', 'rgb(0, 105, 92)');
  }
});

test('several themes are saved, survive a reload, and can be opened and deleted', async ({ page }) => {
  await save(page, 'first');
  await field(page, 'Accent').fill('#00695c');
  await save(page, 'second');
  await page.reload();
  for (const [name, color] of [
    ['second', 'rgb(0, 105, 92)'],
    ['first', 'rgb(59, 81, 211)'],
  ]) {
    await page.getByRole('button', { name, exact: true }).click();
    await expect(invite(page)).toHaveCSS('background-color', color);
  }
  await page.getByRole('button', { name: 'Delete first' }).click();
  await page.getByRole('alertdialog').locator('.Button--primary, .Button--danger').click();
  await expect(page.getByRole('heading', { name: 'Saved themes' })).toBeFocused();
  expect(await stored(page)).toEqual({
    'x-theme-builder:second':
      '{"version":1,"accent":"#00695c","neutral":"#6b727f","radius":8,"font":"system","scheme":"auto"}',
  });
});

test('a theme that the first release stored still opens', async ({ page }) => {
  const saved = '{"version":1,"accent":"#00695c","neutral":"#6b727f","radius":3,"font":"serif","scheme":"light"}';
  await page.evaluate((text) => localStorage.setItem('x-theme-builder:old', text), saved);
  await page.reload();
  await page.getByRole('button', { name: 'old', exact: true }).click();
  await expect(invite(page)).toHaveCSS('background-color', 'rgb(0, 105, 92)');
  await expect(invite(page)).toHaveCSS('border-top-left-radius', '3px');
  expect(await stored(page)).toEqual({ 'x-theme-builder:old': saved });
});

test('unreadable themes are reported and never overwritten', async ({ page }) => {
  const valid = { version: 1, accent: '#00695c', neutral: '#6b727f', radius: 8, font: 'system', scheme: 'auto' };
  const unreadable = {
    'x-theme-builder:broken': '{"version":1',
    'x-theme-builder:empty': '',
    'x-theme-builder:newer': JSON.stringify({ ...valid, version: 2 }),
    'x-theme-builder:wrong': JSON.stringify({ ...valid, accent: 'teal' }),
  };
  await page.evaluate(
    (entries) => Object.entries(entries).forEach((entry) => localStorage.setItem(...entry)),
    unreadable,
  );
  await page.reload();
  await expect(page.locator('#unreadable')).toContainText('broken, empty, newer, wrong');
  for (const name of ['empty', 'newer']) {
    await save(page, name);
    await expect(page.locator('#saved-status')).toContainText(`already called ${name}`);
  }
  await save(page, 'fresh');
  expect(await stored(page)).toEqual({ ...unreadable, 'x-theme-builder:fresh': expect.any(String) });
});

test('full storage is reported', async ({ page }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await save(page, 'first');
  await expect(page.locator('#saved-status')).toContainText('Export yours');
});

test('the page stands in the site, passes axe and fits 320 px', async ({ page }) => {
  await expect(page.getByRole('navigation', { name: 'Site' }).locator('[aria-current]')).toHaveText('Theme builder');
  await page.setViewportSize({ width: 320, height: 640 });
  await save(page, 'first');
  await expectAccessible(page);
  expect(await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);
});

test('the one line for a brand follows the accent, and comes before the export', async ({ page }) => {
  await field(page, 'Accent').first().fill('#00695c');
  await expect(page.getByLabel('One line of CSS')).toHaveValue(':root { --x-brand: #00695c; }');
  await expect(page.getByRole('heading', { name: /^(Only the colour|Export)$/ })).toHaveText([
    'Only the colour',
    'Export',
  ]);
});
