// What Oriel adds leaves the rest of the page, and other libraries, as they were.
import { content, item, menuOf } from '../../components/menu/support.js';
import { expectClosed, expectOpen, LONG, modal, open, ROUTERS } from '../../components/modal/support.js';
import { boxOf, chromiumOnly, expect, settled, test } from '../../support/fixtures.js';

test('a stopped Turbo stays stopped on Back', async ({ page, load }) => {
  await load(modal({ attributes: 'data-x-history' }), { head: `<script src="${ROUTERS.Turbo}"></script>` });
  const added = await page.evaluate(async () => {
    const names = [];
    window.Turbo.session.stop();
    history.pushState(null, '', '#next');
    const add = window.addEventListener.bind(window);
    const stepped = new Promise((resolve) => add('popstate', resolve));
    window.addEventListener = (name) => names.push(name);
    history.back();
    await stepped;
    return names;
  });
  expect(added).not.toContain('popstate');
});

test('a modal starts on the checked radio of its first group', async ({ page, load }) => {
  await load(
    modal({
      body: '<input type="radio" name="r" aria-label="One"><input type="radio" name="r" aria-label="Two" checked>',
    }),
  );
  await open(page);
  await expect(page.getByLabel('Two')).toBeFocused();
});

test('any link to a place on this page closes a panel', async ({ page, load }) => {
  await load(
    `${modal({ position: 'Modal--menu', body: '<a href="/page#pr%C3%A9cis">Prices</a>' })}${LONG}<h2 id="précis">Far</h2>`,
  );
  await open(page);
  await page.getByText('Prices').click();
  await expectClosed(page);
  await expect(page.getByText('Far')).toBeInViewport();
});

test('a modal that opened by itself refuses Escape as often as it is asked to', async ({ page, load }) => {
  await load(modal({ attributes: 'data-x-open data-x-close-on-escape="false"' }), {
    head: '<script>closes = 0; addEventListener("close", () => closes++, true)</script>',
  });
  for (const key of ['Escape', 'Escape', 'Tab', 'Escape', 'Escape', 'Escape']) await page.keyboard.press(key);
  await expectOpen(page);
  expect(await page.evaluate(() => window.closes)).toBe(0);
});

test("typing only in a Select's search is no edit", async ({ page, load }) => {
  await load(
    modal({
      attributes: 'data-x-confirm-close="Discard?"',
      body: '<select class="Select" aria-label="Pick" data-x-toggle="select" data-x-search><option>One</select>',
    }),
  );
  await open(page);
  await expect(page.locator('.SelectTrigger')).toBeFocused();
  for (const key of ['o', 'n', 'Escape', 'Escape']) await page.keyboard.press(key);
  await expectClosed(page);
});

test('a click in a frame closes a menu', async ({ page, load }) => {
  await load(`<iframe title="Frame" srcdoc="<button>Inside</button>"></iframe>${menuOf()}`);
  await page.getByText('Open').click();
  await page.frameLocator('iframe').getByText('Inside').click();
  await expect(page.locator('.Menu')).toBeHidden();
});

test('a submit input is a menu item, and a disabled link is inert', async ({ page, load }) => {
  await load(
    `<form>${menuOf(content('<a class="MenuItem" href="/elsewhere" disabled>Locked</a>', '<input type="submit" class="MenuItem" name="do" value="Send">', item('Last')))}</form>`,
  );
  await page.getByText('Open').click();
  await expect(page.getByRole('menuitem', { name: 'Send' })).toBeFocused();
  await page.getByRole('menuitem', { name: 'Locked', disabled: true }).click({ force: true });
  await page.getByRole('menuitem', { name: 'Send' }).press('Enter');
  await expect(page).toHaveURL(/\/page\?do=Send$/);
});

test.describe('full screen', chromiumOnly('full screen'), () => {
  test.use({ freshTab: true });

  test('a toast shows over a video', async ({ page, load }) => {
    await load('<video></video><button onclick="document.querySelector(\'video\').requestFullscreen()">Play</button>');
    await page.getByText('Play').click();
    await expect(page.locator('video:modal')).toHaveCount(1);
    await page.evaluate(() => void Oriel.toast('Saved', { duration: 0 }));
    await expect(page.locator('.Toast')).toBeInViewport();
  });
});

// The way round that the manual gives: each library is told to draw its popup inside the dialog.
const OTHERS = {
  flatpickr: [
    'flatpickr/dist/flatpickr.min',
    'flatpickr/dist/flatpickr.min',
    '<input id="field" aria-label="Day">',
    `flatpickr('#field', { static: true })`,
    '#field',
    '.flatpickr-day.today',
  ],
  'Tom Select': [
    'tom-select/dist/css/tom-select.min',
    'tom-select/dist/js/tom-select.complete.min',
    '<select id="field"><option value=""><option>Oak</select>',
    `new TomSelect('#field', { dropdownParent: null })`,
    '.ts-control',
    '.ts-dropdown .option',
  ],
};

for (const [name, [styles, script, field, setUp, control, choice]] of Object.entries(OTHERS)) {
  test(`${name} can be used in a modal`, async ({ page, load }) => {
    await load(
      modal({ body: `${field}<div style="height:340px"></div>`, attributes: 'data-x-initial-focus="title"' }),
      {
        head: `<link rel="stylesheet" href="/node_modules/${styles}.css"><script src="/node_modules/${script}.js"></script>`,
      },
    );
    await page.evaluate(`void ${setUp}`);
    await open(page);
    await settled(page);
    await page.click(control);
    expect((await boxOf(page.locator(choice))).height).toBeGreaterThan(0);
    await page.click(choice);
    await expect(page.locator('#field')).not.toHaveValue('');
    await expectOpen(page);
  });
}
