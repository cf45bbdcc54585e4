import { readFileSync } from 'node:fs';
import { modal } from '../../components/modal/support.js';
import { example, expect, settled, test } from '../../support/fixtures.js';

const POSTED = `<b data-x-toggle="tabs">Tab</b><b data-x-toggle="tabs" data-x-target="body">Body</b>
  <dialog id="m" class="Modal" data-x-open aria-busy="true">Locked</dialog><p class="Toast">Fake</p>
  <b data-x-dismiss="alert" data-x-target="#page">Dismiss</b><b data-x-toggle="password" data-x-target="#secret">Reveal</b>
  <b data-x-toggle="theme" data-x-value="dark">Theme</b><b data-x-describes="#secret" data-x-tooltip="Tip" data-x-hotkey="x">Text</b>
  <select data-x-toggle="select"><option>One</option></select><i data-x-confirm="Sure?">Ask</i>`;

const pageWith = (comment) => `<div id="comment" data-x-ignore>${comment}</div>
  <div id="page"><input id="secret" type="password" aria-label="Secret">${modal()}</div>`;

test('nothing inside data-x-ignore connects or acts, and it cannot take an id from the page', async ({
  page,
  load,
}) => {
  await load(pageWith(POSTED), { script: null });
  const before = await page.locator('#comment').innerHTML();
  await load(pageWith(POSTED));
  for (const element of await page.locator('#comment :is(b, i)').all()) await element.dispatchEvent('click');
  await settled(page);
  expect(await page.locator('#comment').innerHTML()).toBe(before);
  await expect(page.locator('#secret[type=password]:not([aria-describedby])')).toBeVisible();
  await expect(page.locator(':modal, :popover-open, [data-x-theme]')).toHaveCount(0);
  await page.click('#open-m');
  await expect(page.getByRole('dialog', { name: 'Title m' })).toBeVisible();
});

test("the manual's DOMPurify set-up leaves nothing for Oriel to act on", async ({ page, load }) => {
  const [, setUp] = /```js\n([^]*?)```/.exec(readFileSync('docs/guides/user-content.md', 'utf8'));
  await load('<div id="comment"></div>', {
    head: '<script src="/node_modules/dompurify/dist/purify.min.js"></script>',
  });
  const html = `${POSTED}<a href="/x" popovertarget="m" commandfor="m" style="position:fixed">Link</a><toggle-password><input></toggle-password>`;
  await page.evaluate(
    `{ const html = ${JSON.stringify(html)}; const comment = document.getElementById('comment'); ${setUp} }`,
  );
  expect(
    await page.locator('#comment *').evaluateAll((all) => all.flatMap((element) => element.getAttributeNames())),
  ).toEqual(['href']);
  await expect(page.locator('#comment :is(dialog, select, input, toggle-password)')).toHaveCount(0);
});

test('outside it, a pane may not hold its own tab, and lists that name each other warn', async ({
  page,
  load,
  warnings,
}) => {
  await load(`<p><b data-x-toggle="tabs">One</b><b data-x-toggle="tabs" data-x-target="body">Two</b></p>
    <div id="a" class="Tabs"><b data-x-toggle="tabs" data-x-target="#b">A</b><b data-x-toggle="tabs" data-x-target="#b">A</b></div>
    <div id="b" class="Tabs"><b data-x-toggle="tabs">B</b><b data-x-toggle="tabs" data-x-target="#a">B</b></div>`);
  await expect(page.locator('[hidden]')).toHaveCount(0);
  expect(warnings.splice(0)).toEqual(
    Array(4).fill(expect.stringContaining('tabs: its pane is a tab list or holds its own tab')),
  );
});

test('plugins that undo each other are stopped with a warning', async ({ page, load, warnings }) => {
  await load('<p>Text</p>');
  await page.evaluate(() => Oriel.start([{ name: 'grow', connect: { p: (element) => element.append('.') } }]));
  expect((await page.locator('p').textContent()).length).toBeLessThan(30);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('plugins keep undoing each other')]);
});

test('an address or a history entry is only ever an id', async ({ page, load }) => {
  await load(example('tabs/basic') + modal({ attributes: 'data-x-history' }));
  await page.evaluate(() =>
    history.replaceState({ orielModals: ['dialog', '#m', {}] }, '', '#no,body:has(main) #files'),
  );
  await page.reload();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Overview');
  await page.evaluate(() =>
    new Promise((resolve) => ((onhashchange = resolve), (location.hash = '#no,#files'))).then(() => {}),
  );
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Overview');
  await expect(page.locator(':modal')).toHaveCount(0);
});

test('setItems refuses an address that would run script', async ({ page, load, warnings }) => {
  await load('<div id="menu" class="Menu" popover></div>');
  await page.evaluate(() =>
    Oriel.Menu.getOrCreateInstance('#menu').setItems([
      { label: 'One', href: ' Java\nScript:void 0' },
      { label: 'Two', href: 'data:text/html,text' },
      { label: 'Three', href: '/fine' },
    ]),
  );
  await expect(page.locator('#menu a')).toHaveText(['Three']);
  expect(warnings.splice(0)).toEqual([
    expect.stringContaining('"One" would run script'),
    expect.stringContaining('"Two"'),
  ]);
});
