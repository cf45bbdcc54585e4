import { collectSurface, missingFrom } from '../../scripts/surface/index.ts';
import { compile, serveCss } from '../builds/sass/compile.js';
import { expect, test } from '../support/fixtures.js';
import { serveBundle, WAYS_IN } from '../support/ways-in.js';
import { release } from './support.js';

const { read, pages, program, typeErrors } = release('0.1');

test('every name of 0.1 is still there, whatever the snapshot says', async () => {
  expect(missingFrom(await collectSurface(), JSON.parse(read('names.json')))).toEqual([]);
});

for (const [way, open] of Object.entries(WAYS_IN)) {
  test(`the pages of 0.1 work through ${way}`, async ({ page, load, server }) => {
    const html = pages(
      'modal-basic',
      'menu-levels',
      'select-assignee',
      'tabs-basic',
      'tooltip-toggle',
      'password-element',
      'toast-flash',
      'modal-confirm',
    );
    await open({ page, load, server }, html);
    await page.locator('.Toast button').click();
    await expect(page.locator('.Toast')).toHaveCount(0);

    await page.locator('[data-x-toggle=modal]').click();
    await page.keyboard.press('Enter');
    await expect(page.locator('#rename')).toHaveJSProperty('returnValue', 'save');

    await page.locator('[data-x-toggle=menu]').click();
    await page.getByRole('menuitem', { name: 'Priority' }).click();
    await page.getByText('High').click();
    await expect(page.locator('[value=high]')).toBeChecked();

    await page.getByRole('combobox', { name: 'Assignee' }).click();
    await page.keyboard.type('emile\n');
    await expect(page.getByRole('combobox', { name: 'Assignee' })).toHaveText('Émile Roux');

    await page.getByRole('tab', { name: 'Files' }).click();
    await expect(page.locator('#files')).toBeVisible();
    await page.locator('.PasswordToggle').click();
    await expect(page.locator('toggle-password input')).toHaveAttribute('type', 'text');
    await page.locator('[data-x-toggle=tooltip]').first().click();
    await expect(page.getByRole('tooltip')).toBeVisible();

    await page.getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('button', { name: 'Delete project' }).click();
    await expect(page).toHaveURL(/action=delete/);
  });

  test(`what 0.1 stored opens through ${way}`, async ({ page, load, server }) => {
    await open({ page, load, server }, `${pages('modal-history')}<button data-x-toggle="theme">Theme</button>`);
    await page.evaluate(() => {
      localStorage.setItem('x-theme', 'high-contrast');
      history.pushState({ router: 1, orielModals: [document.querySelector('dialog').id] }, '');
    });
    await page.reload();
    await expect(page.locator('dialog:modal')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('data-x-theme', 'high-contrast');
  });
}

test('the loader knows the chunk names of 0.1, and each brings what it did', async ({ page, load, server }) => {
  await WAYS_IN['the lazy loader']({ page, load, server }, '');
  const missing = await page.evaluate(async () => {
    const chunks = {
      core: 'load',
      position: 'load',
      popup: 'load',
      alert: 'Alert',
      describes: 'Describes',
      modal: 'Modal',
      'modal-form': 'ModalForm',
      'modal-add-ons': 'ModalHistory',
      menu: 'MenuSearch',
      password: 'Password',
      popover: 'Popover',
      'scroll-view': 'ScrollView',
      select: 'Select',
      'skip-link': 'SkipLink',
      tabs: 'Tabs',
      theme: 'Theme',
      toast: 'Toast',
      tooltip: 'Tooltip',
    };
    const failed = [];
    for (const [name, brings] of Object.entries(chunks))
      if (!(await Oriel.load(name)) || !Oriel[brings]) failed.push(name);
    return failed;
  });
  expect(missing).toEqual([]);
});

test('the program of 0.1 passes the type checker, and does what it did', async ({ page, load, server }) => {
  expect(typeErrors()).toBe('');

  const script = serveBundle(server, program);
  await load(`${pages('modal-basic', 'menu-levels')}<output></output>`, { script });
  await page.getByText('connected').click();
  await expect(page.locator('output')).toHaveAttribute('title', 'clicked');
  const seen = page.evaluate(() => window.run());
  await page.getByRole('button', { name: 'Yes' }).click();
  expect(await seen).toEqual([
    'api',
    true,
    ['more'],
    ['red'],
    true,
    true,
    'light',
    'Toast Toast--success',
    'dismiss',
    true,
  ]);
});

test('the stylesheet of 0.1 compiles without a warning, and styles what it did', async ({ page, load, server }) => {
  const { css, warnings } = compile(read('styles.scss'));
  expect(warnings).toEqual([]);
  await load('<p class="Own" data-x-theme="brand"><a class="Button Button--primary">Go</a></p>', {
    styles: serveCss(server, css),
  });
  await expect(page.locator('.Own')).toHaveCSS('padding-top', '24px');
  await expect(page.locator('.Button')).toHaveCSS('border-radius', '4px');
  const [red, green] = await page
    .locator('.Button')
    .evaluate((button) => getComputedStyle(button).backgroundColor.match(/\d+/g).map(Number));
  expect(green).toBeGreaterThan(red + 50);
});
