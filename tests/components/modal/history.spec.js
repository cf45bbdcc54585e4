import { documentOf, expect, recordEvents, settled, test } from '../../support/fixtures.js';
import { call, expectClosed, expectOpen, LONG, modal, open, ROUTERS } from './support.js';

const attributes = 'data-x-history';
const STACK = modal({ attributes, tag: 'div', body: modal({ id: 'n', attributes }) });

const go = (page, delta) => page.evaluate((steps) => history.go(steps), delta);
const expectEntry = (page, ids) => expect.poll(() => page.evaluate(() => history.state?.orielModals)).toEqual(ids);

test.beforeEach(({ page, server }) => page.goto(server.add('/before', documentOf('Before'))));

test('Back closes it; Forward and reload open it again', async ({ page, load }) => {
  await load(STACK);
  const events = await recordEvents(page, 'modal');
  await open(page);
  await expectEntry(page, ['m']);
  await go(page, -1);
  await expectClosed(page);
  expect(await events()).toContain('hide:history');
  await expect(page.locator('#open-m')).toBeFocused();
  await go(page, 1);
  await open(page, 'n');
  await page.reload();
  await page.click('#close-n');
  await expectEntry(page, ['m']);
  await expectOpen(page);
  await go(page, -1);
  await expectClosed(page);
  await expect(page).toHaveURL(/page$/);
});

test('closing it any other way leaves no dead entry', async ({ page, load }) => {
  await load(STACK);
  for (const close of [
    () => page.keyboard.press('Escape'),
    () => call(page, 'hide show hide show hide'),
    () => page.locator('#m').evaluate((dialog) => dialog.remove()),
  ]) {
    await open(page);
    await close();
    await expectEntry(page, undefined);
    await expectClosed(page);
  }
  await go(page, -1);
  await expect(page).toHaveURL(/before$/);
});

test('stacked modals close one per Back, or together', async ({ page, load }) => {
  await load(STACK);
  await open(page);
  await open(page, 'n');
  await go(page, -1);
  await expectClosed(page, 'n');
  await expectOpen(page);
  for (const closeBoth of [
    () => history.go(-2),
    () => (addEventListener('hide.modal', () => history.back(), { once: true }), history.back()),
    () => ['n', 'm'].forEach((id) => Oriel.Modal.getInstance(id).hide()),
  ]) {
    await call(page, 'show');
    await open(page, 'n');
    await expectEntry(page, ['m', 'n']);
    await page.evaluate(closeBoth);
    await expect(page.locator('dialog[open]')).toHaveCount(0);
    await expectEntry(page, undefined);
    await expect(page).toHaveURL(/page$/);
  }
});

test('one modal can take the place of another', async ({ page, load }) => {
  await load(modal({ attributes }) + modal({ id: 'n', attributes }));
  await open(page);
  await page.evaluate(() => (Oriel.Modal.getInstance('m').hide(), Oriel.Modal.getOrCreateInstance('n').show()));
  await expectEntry(page, ['n']);
  await go(page, -1);
  await expectClosed(page, 'n');
  await expectEntry(page, undefined);
});

test('Back asks before edits are lost, however often', async ({ page, load }) => {
  await load(modal({ attributes: `${attributes} data-x-confirm-close="Lose it?"`, body: '<input aria-label="Name">' }));
  await open(page);
  await page.keyboard.type('Typed');
  const events = await recordEvents(page, 'modal');
  for (const count of [1, 2]) {
    await go(page, -1);
    await expect.poll(async () => (await events()).filter((name) => name === 'hide:history').length).toBe(count);
    await expectEntry(page, ['m']);
    await expect(page.getByRole('alertdialog')).toHaveCount(1);
  }
  await expect(page.locator('input')).toHaveValue('Typed');
  await page.getByText('Discard').click();
  await expectClosed(page);
  await expectEntry(page, undefined);
});

test("a router's state is kept, and its replaceState is survived", async ({ page, load }) => {
  await load(modal({ attributes }));
  await page.evaluate(() => history.replaceState({ router: 1 }, ''));
  await open(page);
  expect(await page.evaluate(() => history.state)).toEqual({ router: 1, orielModals: ['m'] });
  await page.evaluate(() => history.replaceState({ router: 2 }, ''));
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => history.state)).toEqual({ router: 1 });
});

test('rubbish under its key, or the id of a missing modal, does no harm', async ({ page, load }) => {
  for (const orielModals of [7, 'm', [null, '[[', 'gone']]) {
    await load(modal({ attributes }));
    await page.evaluate((state) => history.pushState(state, ''), { orielModals });
    await page.reload();
    await open(page);
    await expectEntry(page, ['m']);
  }
});

test('a link within the modal keeps it open on its entry', async ({ page, load }) => {
  await load(modal({ attributes, body: `<a href="#name">Fix</a>${LONG}<input id="name" aria-label="Name">` }));
  await open(page);
  await page.getByText('Fix').click();
  await expect(page.locator('#name')).toBeFocused();
  await go(page, -1);
  await expectClosed(page);
});

for (const [moment, leave] of Object.entries({
  after: () => (Oriel.Modal.getInstance('m').hide(), location.assign('/next')),
  before: () => (location.assign('/next'), Oriel.Modal.getInstance('m').hide()),
})) {
  test(`closing it does not cancel a navigation that the page starts just ${moment}`, async ({
    page,
    load,
    server,
  }) => {
    server.add('/next', documentOf('Next'));
    await load(modal({ attributes }));
    await open(page);
    // Noted instead of done, so that the test does not depend on which of the two would win.
    await page.evaluate(() => void (history.back = () => (sessionStorage.wentBack = true)));
    await Promise.all([page.waitForEvent('load'), page.evaluate(leave)]);
    await expect(page.getByText('Next')).toBeVisible();
    expect(await page.evaluate(() => sessionStorage.wentBack)).toBeUndefined();
  });
}

test('with the state cleared, a reload does not reopen it', async ({ page, load }) => {
  await load(modal({ attributes }));
  await open(page);
  await Promise.all([
    page.waitForEvent('load'),
    page.evaluate(() => (history.replaceState(null, ''), location.reload())),
  ]);
  await settled(page);
  await expectClosed(page);
});

for (const [name, source] of Object.entries(ROUTERS)) {
  // A plain script runs before Oriel's, and so listens first.
  const head = `<script src="${source}"></script>`;

  test(`${name} does not render the page again for a modal's entry`, async ({ page, load, server }) => {
    server.add('/routed', documentOf(`<p id="routed">Routed</p>${modal({ attributes })}`, { head }));
    await load('<div hx-boost="true" hx-boost:inherited="true"><a href="/routed">Visit</a></div>', { head });
    await page.getByText('Visit').click();
    await page.locator('#routed').evaluate((text) => (window.original = text));
    const state = await page.evaluate(() => history.state);
    expect(state).not.toBeNull();
    const requests = server.requests.length;

    await open(page);
    await go(page, -1);
    await expectClosed(page);
    await go(page, 1);
    await expectOpen(page);
    await page.keyboard.press('Escape');
    await expect.poll(() => page.evaluate(() => history.state)).toEqual(state);
    await expectClosed(page);
    await settled(page);
    await expect(page.locator('#open-m')).toBeFocused();
    expect(await page.evaluate(() => window.original.isConnected)).toBe(true);
    expect(server.requests.slice(requests)).toEqual([]);

    await go(page, -1);
    await expect(page.getByText('Visit')).toBeVisible();
  });
}

test('under Turbo, Back from a link in the modal returns to it, and reload reopens it', async ({
  page,
  load,
  server,
}) => {
  for (const loading of ['', 'defer']) {
    const head = `<script src="${ROUTERS.Turbo}" ${loading}></script>`;
    server.add('/next', documentOf('<p>Next page</p>', { head }));
    await load(modal({ attributes, body: '<a href="/next">Visit</a>' }), { head });
    await open(page);
    await page.getByText('Visit').click();
    await expect(page.getByText('Next page')).toBeVisible();
    await go(page, -1);
    await expectOpen(page);
    if (loading) {
      await page.reload();
      await expectOpen(page);
    }
    await go(page, -1);
    await expectClosed(page);
    await expect(page).toHaveURL(/page$/);
  }
});
