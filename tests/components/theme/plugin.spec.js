import { chromiumOnly, documentOf, example, expect, test } from '../../support/fixtures.js';

const SWITCH = example('theme/switch') + example('theme/cycle');
const HEAD = '<script src="/dist/oriel.theme.js"></script>';

const stateOf = (page) =>
  page.evaluate(() => ({
    attribute: document.documentElement.getAttribute('data-x-theme'),
    current: Oriel.Theme.get(),
    saved: localStorage.getItem('x-theme'),
  }));
const all = (name) => ({ attribute: name, current: name, saved: name });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const toggle = (page) => page.getByRole('button', { name: 'Switch' });
const pressed = (page) => page.locator('[aria-pressed=true]');

async function recordChanges(page) {
  const log = await page.evaluateHandle(() => {
    const names = [];
    document.addEventListener('change.theme', ({ detail }) => names.push(detail.theme));
    return names;
  });
  return () => log.jsonValue();
}

test('triggers cycle or set the theme, save it, show it and announce each change', async ({ page, load }) => {
  await load(SWITCH);
  const changes = await recordChanges(page);
  expect(await stateOf(page)).toEqual({ attribute: null, current: 'light', saved: null });
  await expect(pressed(page)).toHaveText('System');
  await toggle(page).click();
  expect(await stateOf(page)).toEqual(all('dark'));
  await expect(pressed(page)).toHaveText('Dark');
  await toggle(page).press('Enter');
  await button(page, 'High contrast').dblclick();
  expect(await stateOf(page)).toEqual(all('high-contrast'));
  await button(page, 'System').click();
  expect(await stateOf(page)).toEqual({ ...all('auto'), current: 'light' });
  expect(await changes()).toEqual(['dark', 'light', 'high-contrast', 'light']);
  await expect(toggle(page)).not.toHaveAttribute('aria-pressed');
});

test('radios that arrive late and the API stay in step', async ({ page, load, warnings }) => {
  await load('');
  await page.evaluate(() => Oriel.Theme.set('light'));
  await page.locator('main').evaluate((main) => {
    main.innerHTML = ['light', 'dark']
      .map(
        (name) => `<input type="radio" name="theme" aria-label="${name}" data-x-toggle="theme" data-x-value="${name}">`,
      )
      .join('');
  });
  await expect(page.getByLabel('light')).toBeChecked();
  await page.getByLabel('light').press('ArrowDown');
  await expect.poll(() => stateOf(page)).toEqual(all('dark'));
  await page.evaluate(() => Oriel.Theme.cycle());
  await expect(page.getByLabel('light')).toBeChecked();
  await page.evaluate(() => Oriel.Theme.set('not a name'));
  expect(await stateOf(page)).toEqual(all('light'));
  expect(warnings.splice(0)).toEqual([expect.stringContaining('"not a name" is not valid')]);
});

test("the saved choice beats the server's theme, before <body> exists", async ({ page, load }) => {
  await load(SWITCH);
  await button(page, 'Dark').click();
  const head = `${HEAD}<script>window.early = document.documentElement.dataset.xTheme</script>`;
  await load('', { theme: 'light', script: '', head });
  expect(await page.evaluate(() => window.early)).toBe('dark');
  await load(SWITCH, { theme: 'light' });
  expect(await stateOf(page)).toEqual(all('dark'));
});

test('the choice follows across tabs, and so does its removal', async ({ page, load, context }) => {
  await load(SWITCH);
  const other = await context.newPage();
  await other.goto(page.url());
  await other.evaluate(() => Oriel.Theme.set('dark'));
  await expect(pressed(page)).toHaveText('Dark');
  await other.evaluate(() => localStorage.removeItem('x-theme'));
  await expect(pressed(page)).toHaveText('System');
});

test('a page back from the back-forward cache catches up', async ({ page, load }) => {
  await load(SWITCH);
  await page.evaluate(() => {
    localStorage.setItem('x-theme', 'dark');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  });
  await expect(pressed(page)).toHaveText('Dark');
});

test("a lock enforces the server's theme and keeps the saved choice", async ({ page, load }) => {
  const loadLocked = (value) =>
    load(documentOf(SWITCH, { theme: 'light', head: HEAD }).replace('<html', `<html data-x-theme-locked="${value}"`));
  await load(SWITCH);
  await button(page, 'Dark').click();
  for (const value of ['', 'True', ' 1 ']) {
    await loadLocked(value);
    await button(page, 'High contrast').click();
    expect(await stateOf(page)).toEqual({ ...all('light'), saved: 'dark' });
  }
  await loadLocked('False');
  expect(await stateOf(page)).toEqual(all('dark'));
});

test("rubbish in storage gives the system's theme, and the first click changes it", async ({ page, load }) => {
  await load('');
  for (const rubbish of ['', '{"theme":"dark"}', 'dark mode', '"><img>', 'undefined']) {
    await page.evaluate((text) => localStorage.setItem('x-theme', text), rubbish);
    await load(SWITCH, { head: HEAD });
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
    if (rubbish !== 'undefined')
      expect(await stateOf(page)).toEqual({ attribute: null, current: 'light', saved: rubbish });
    await toggle(page).click();
    expect(await stateOf(page)).toEqual(all('dark'));
  }
});

test('with storage that throws, the theme still switches for the visit', async ({ page, load }) => {
  const blocked = `<script>Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked') } })</script>`;
  await load(SWITCH, { head: blocked + HEAD });
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
  await toggle(page).click();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('triggers work in a started shadow root', async ({ page, load }) => {
  await load(`<div id="host"><template shadowrootmode="open">${SWITCH}</template></div>`);
  await page.locator('#host').evaluate((host) => Oriel.start(Oriel.plugins, host.shadowRoot));
  await button(page, 'Dark').click();
  await expect(pressed(page)).toHaveText('Dark');
  expect(await stateOf(page)).toEqual(all('dark'));
});

test.describe('when the system changes', chromiumOnly('media emulation'), () => {
  test('that beats the saved choice for the visit, and is not saved', async ({ page, load }) => {
    await load(SWITCH);
    await button(page, 'Light').click();
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => stateOf(page)).toEqual({ ...all('dark'), saved: 'light' });
    await page.reload();
    expect(await stateOf(page)).toEqual(all('light'));
  });

  test('a page that follows it stays automatic and hears of it', async ({ page, load }) => {
    await load(SWITCH);
    const changes = await recordChanges(page);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(changes).toEqual(['dark']);
    await expect(pressed(page)).toHaveText('System');
    await toggle(page).click();
    expect(await stateOf(page)).toEqual(all('light'));
  });
});
