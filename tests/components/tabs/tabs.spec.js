import {
  boxOf,
  chromiumOnly,
  documentOf,
  example,
  expect,
  expectAccessible,
  recordEvents,
  test,
} from '../../support/fixtures.js';

async function expectSelected(page, name) {
  await expect(page.getByRole('tab', { selected: true })).toHaveText(name);
  await expect(page.getByRole('tabpanel')).toHaveAccessibleName(name);
}

const tabs = (panes, attributes = '') =>
  `<div class="Tabs" ${attributes}>${Object.keys(panes)
    .map((id) => `<button type="button" class="Tabs__link" data-x-toggle="tabs" data-x-target="#${id}">${id}</button>`)
    .join('')}</div>` +
  Object.entries(panes)
    .map(([id, content]) => `<div id="${id}" class="TabsPane">${content}</div>`)
    .join('');

for (const [dir, forward, back] of [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
]) {
  test(`arrows wrap and skip disabled tabs, with Home and End, under inherited ${dir}`, async ({ page, load }) => {
    await load(example('tabs/basic'), { dir });
    await page.keyboard.press('Tab');
    for (const [key, name] of [
      [forward, 'Activity'],
      [forward, 'Files'],
      [forward, 'Overview'],
      [back, 'Files'],
      ['Home', 'Overview'],
      ['End', 'Files'],
    ]) {
      await page.keyboard.press(key);
      await expect(page.getByRole('tab', { name })).toBeFocused();
      await expectSelected(page, name);
    }
    await page.keyboard.press('Tab');
    await expect(page.locator('#files')).toBeFocused();
  });
}

test('a vertical list answers to Up and Down', async ({ page, load }) => {
  await load(tabs({ a: 'A', b: 'B' }, 'aria-orientation="vertical"'));
  await page.getByRole('tab').first().press('ArrowDown');
  await expectSelected(page, 'b');
});

test('manual activation waits for Enter or Space, and hash follows without new history', async ({ page, load }) => {
  await load(example('tabs/links'));
  const before = await page.evaluate(() => (history.replaceState({ router: 1 }, ''), history.length));
  await page.getByRole('tab', { name: 'Shipping' }).press('ArrowRight');
  await expectSelected(page, 'Shipping');
  await page.keyboard.press('Space');
  await expectSelected(page, 'Returns');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expectSelected(page, 'Warranty');
  expect(await page.evaluate(() => [location.hash, history.length, history.state])).toEqual([
    '#warranty',
    before,
    { router: 1 },
  ]);
  await expectAccessible(page);
  await page.reload();
  await expectSelected(page, 'Warranty');
});

test('fires its events on the tabs, and either can refuse', async ({ page, load }) => {
  await load(example('tabs/basic'));
  const events = await recordEvents(page, 'tabs');
  await page
    .getByRole('tab', { name: 'Files' })
    .evaluate((tab) => tab.addEventListener('show.tabs', (event) => event.preventDefault()));
  await page.evaluate(() => Oriel.Tabs.getOrCreateInstance('[data-x-target="#activity"]').show());
  expect(await events()).toEqual(['hide', 'show', 'hidden', 'shown']);
  await page.getByRole('tab', { name: 'Files' }).click();
  await expectSelected(page, 'Activity');
});

test('an inactive pane takes no room', async ({ page, load }) => {
  await load(`<div class="Stack">${tabs({ a: 'A', b: 'B' })}</div>`);
  expect((await boxOf(page.locator('.Stack'))).bottom).toBe((await boxOf(page.locator('#a'))).bottom);
  await expect(page.locator('#b')).toBeHidden();
});

test('a link reveals nested panes, on a click and on arrival', async ({ page, load }) => {
  await load(`<a href="#deep">Go</a>${tabs({ a: 'A', b: tabs({ c: 'C', d: '<p id="deep">Deep</p>' }) })}`);
  await page.getByText('Go').click();
  await expect(page.getByRole('tab', { selected: true })).toHaveText(['b', 'd']);
  await page.reload();
  await expect(page.getByRole('tab', { selected: true })).toHaveText(['b', 'd']);
  await expect(page.locator('#deep')).toBeVisible();
});

test(
  "the browser's text search reveals a pane",
  chromiumOnly('way to follow a text fragment'),
  async ({ page, server }) => {
    const address = server.add(
      '/search',
      documentOf(tabs({ a: 'A', b: 'a needle' }), { script: null }).replace(
        '</main>',
        '$&<script src="/dist/oriel.min.js"></script>',
      ),
    );
    await page.goto(address);
    await page.goto(`${address}#:~:text=needle`);
    await expectSelected(page, 'b');
  },
);

test("a form's first invalid field is revealed and focused", async ({ page, load, warnings }) => {
  const field = (name) => `<input name="${name}" aria-label="${name}" required>`;
  await load(`<form>${tabs({ a: 'A', b: field('city'), c: field('code') })}<button>Send</button></form>`);
  await page.getByText('Send').click();
  await expectSelected(page, 'b');
  await expect(page.getByLabel('city')).toBeFocused();
  // Firefox remarks on the second field, which stays in its pane.
  expect(warnings.splice(0).filter((warning) => !/code. is not focusable/.test(warning))).toEqual([]);
});

test('inner tabs leave outer tabs alone', async ({ page, load }) => {
  await load(tabs({ a: tabs({ c: 'C', d: 'D' }), b: 'B' }));
  await page.getByRole('tab', { name: 'c' }).press('ArrowRight');
  await expect(page.getByRole('tab', { selected: true })).toHaveText(['a', 'd']);
});

test('swapped panes and removed tabs keep one pane showing', async ({ page, load }) => {
  await load(tabs({ a: 'A', b: 'B' }));
  await page.locator('#b').evaluate((pane) => (pane.outerHTML = '<div id="b" class="TabsPane">New</div>'));
  await expectSelected(page, 'a');
  await expect(page.locator('#b')).toBeHidden();
  await page.evaluate(() => document.querySelectorAll('#a, .is-selected').forEach((element) => element.remove()));
  await expectSelected(page, 'b');
});

test('a tab without a pane warns when used', async ({ page, load, warnings }) => {
  await load(tabs({ a: 'A', b: 'B' }).replace('id="b"', ''));
  await page.getByRole('tab', { name: 'b' }).click();
  await expectSelected(page, 'a');
  expect(warnings.splice(0)).toEqual([expect.stringContaining('tabs: data-x-target="#b" matches no element')]);
});

test('without script all panes show', async ({ page, load }) => {
  await load(example('tabs/links'), { script: null });
  await expect(page.locator('.TabsPane:visible')).toHaveCount(3);
});
