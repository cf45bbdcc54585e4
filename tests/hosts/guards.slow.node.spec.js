// Every host, with every way to send a form and every way to leave it afterwards.
import { expect } from '../support/fixtures.js';
import { HOSTS } from './hosts.js';
import { gate, test } from './notes.js';

test.use({ freshTab: true });

const RESEND = 'This may already have been sent. Send it again?';

const click = (role, name) => (page) => page.getByRole(role, { name }).click({ noWaitAfter: true });
const inPage = (act) => (page) => page.evaluate(`void setTimeout(${act})`);
const shows = (text) => (page) => expect(page.locator('main')).toContainText(text);

/** Each `go`es, and has `arrived`. `path` is what must not be requested before a yes. */
const WAYS_OUT = {
  'a plain link': { go: click('link', 'Plain link'), arrived: shows('Away'), path: '/away?plain' },
  "the host's link": { go: click('link', "Host's link"), arrived: shows('Away') },
  'a link that replaces the form': {
    needs: 'fills',
    go: click('link', 'Cancel a'),
    arrived: shows('Cancelled'),
    path: '/cancel',
  },
  'another form': { go: click('button', 'Sign out'), arrived: shows('Away'), path: '/sign-out' },
  'a reload': { go: inPage('() => location.reload()'), arrived: (page, loaded) => loaded },
  Back: {
    go: inPage('() => history.back()'),
    arrived: (page) => expect(page).toHaveURL(/start$/),
    leavesByHistory: true,
  },
};

const saved = (notes) => expect.poll(() => notes.app.saves);

/** Each starts with "draft" typed into form a, and `isSaved` tells how it ends. */
const WAYS_TO_SEND = {
  'nothing is sent': { send() {} },
  'the edit is taken back': { isSaved: true, send: (notes) => notes.field('a').fill('A') },
  'a save': {
    isSaved: true,
    async send(notes) {
      await notes.reprinted('a', () => notes.press('a', 'Save'));
      await saved(notes).toEqual(['a:draft']);
    },
  },
  'a side request': {
    needs: 'button',
    async send(notes, page) {
      await notes.press('a', 'Look up');
      await expect(page.locator('#a-found')).toContainText('Found');
    },
  },
  'a select that has the draft printed anew': {
    needs: 'reprints',
    send: (notes, page) => notes.reprinted('a', () => page.getByLabel('Size a').selectOption('L')),
  },
  'a preview': {
    unless: 'ignoresFormAction',
    async send(notes, _page, server) {
      await notes.press('a', 'Preview');
      await expect.poll(() => server.requests.map(({ path }) => path)).toContain('/preview');
    },
  },
  'a save that is stopped': {
    async send(notes, page, server) {
      notes.app.gate = gate();
      const arrival = gate();
      server.add('/arrival', () => arrival.then(() => ''));
      await page.clock.install();
      // Nothing can be evaluated while the browser waits for a page.
      await page.evaluate(() => void fetch('/arrival').then(() => window.stop()));
      await notes.press('a', 'Save');
      await saved(notes).toEqual(['a:draft']);
      arrival.open();
      await page.clock.fastForward(11_000);
      await notes.idle();
      await notes.press('a', 'Save');
      await expect.poll(() => notes.dialogs.asked.splice(0)).toEqual([RESEND]);
    },
    saves: ['a:draft'],
  },
  'a save that is refused': {
    async send(notes) {
      notes.app.answer = 'refuse';
      await notes.reprinted('a', () => notes.press('a', 'Save'));
    },
    saves: ['a:draft'],
  },
  'a save that fails': {
    unless: 'isNative',
    async send(notes, _page, _server, host) {
      notes.app.answer = 'fail';
      await notes.press('a', 'Save');
      await saved(notes).toEqual(['a:draft']);
      // The error page would take the draft's place.
      if (host.showsErrorPages) await expect.poll(() => notes.dialogs.asked.splice(0)).toEqual(['Lose a?']);
    },
    saves: ['a:draft'],
  },
  'a slow save, pressed twice': {
    isSaved: true,
    async send(notes, page) {
      notes.app.gate = gate();
      await notes.reprinted('a', async () => {
        await page.locator('#a .Button').dblclick({ noWaitAfter: true, force: true });
        await saved(notes).toEqual(['a:draft']);
        notes.app.gate.open();
      });
    },
    saves: ['a:draft'],
  },
  'a button that swaps itself away': {
    needs: 'button',
    async send(notes, page) {
      await notes.press('a', 'Use once');
      await expect(page.locator('#a-helper')).toHaveText('Used');
    },
  },
  'a button that swaps itself away, and then a save': {
    needs: 'button',
    isSaved: true,
    async send(notes, page) {
      await WAYS_TO_SEND['a button that swaps itself away'].send(notes, page);
      await notes.idle();
      await WAYS_TO_SEND['a save'].send(notes);
    },
  },
};

const applies = (host, { needs, unless }) => (!needs || host[needs]) && !(unless && host[unless]);

for (const [hostName, host] of Object.entries(HOSTS)) {
  const waysOut = Object.entries(WAYS_OUT).filter(([, way]) => applies(host, way));

  for (const [sendName, sending] of Object.entries(WAYS_TO_SEND).filter(([, way]) => applies(host, way))) {
    async function openAndSend({ page, server, openNotes }) {
      const notes = await openNotes(host);
      await notes.field('a').click();
      await notes.field('a').fill('draft');
      await sending.send(notes, page, server, host);
      await notes.idle();
      expect(notes.dialogs.asked).toEqual([]);
      return notes;
    }

    if (sending.isSaved) {
      test(`${hostName}: ${sendName}, and no way out asks`, async ({ page, server, openNotes }) => {
        for (const [name, { go, arrived, leavesByHistory }] of waysOut) {
          const notes = await openAndSend({ page, server, openNotes });
          const address = page.url();
          const loaded = name === 'a reload' && page.waitForEvent('load');
          // The browser would offer to send its own post again.
          if (loaded && address.endsWith('/save')) await page.goto(address.replace('save', 'edit'));
          else await go(page);
          if (leavesByHistory) await expect(page).not.toHaveURL(address);
          else await arrived(page, loaded);
          expect(notes.dialogs.asked, name).toEqual([]);
          if (sending.saves) expect(notes.app.saves).toEqual(sending.saves);
        }
      });
    } else {
      test(`${hostName}: ${sendName}, and every way out asks once`, async ({ page, server, openNotes }) => {
        const notes = await openAndSend({ page, server, openNotes });
        for (const [name, { go, path }] of waysOut) {
          await notes.field('a').click();
          await go(page);
          await expect
            .poll(() => notes.dialogs.asked.splice(0), name)
            .toEqual([expect.stringMatching(/^(Lose a\?|beforeunload)$/)]);
          await expect(notes.field('a'), name).toHaveValue('draft');
          expect(server.requests.map((request) => request.path + request.search)).not.toContain(path);
        }
        if (host.fills) {
          await click('link', 'Aside')(page);
          await shows('Beside')(page);
        }
        notes.dialogs.accept = true;
        await WAYS_OUT["the host's link"].go(page);
        await shows('Away')(page);
        expect(notes.dialogs.asked).toHaveLength(1);
        expect(notes.app.saves).toEqual(sending.saves ?? []);
      });
    }
  }

  if (host.redirect) {
    test(`${hostName}: a save that leads on is held until the next page has come`, async ({
      page,
      server,
      openNotes,
    }) => {
      const notes = await openNotes(host);
      Object.assign(notes.app, { answer: 'redirect', nextPage: gate() });
      const pressed = gate();
      server.add('/go-on', () => pressed.then(() => ''));
      server.add('/pressed', '');
      await notes.field('a').fill('draft');
      // Playwright's own calls wait for a page that is on its way.
      await page.evaluate(async () => {
        const save = document.querySelector('#a .Button');
        void fetch('/go-on').then(() => {
          save.click();
          save.form.requestSubmit();
          return fetch('/pressed');
        });
      });
      await notes.press('a', 'Save');
      const paths = () => expect.poll(() => server.requests.map(({ path }) => path));
      await paths().toContain('/done');
      pressed.open();
      await paths().toContain('/pressed');
      notes.app.nextPage.open();
      await shows('Done')(page);
      expect(notes.app.saves).toEqual(['a:draft']);
      expect(notes.dialogs.asked).toEqual([]);
    });
  }

  test(`${hostName}: saving one form never loses the other unasked`, async ({ page, openNotes }) => {
    const notes = await openNotes(host);
    await notes.field('a').fill('one');
    await notes.field('b').fill('two');
    if (host.sendsLeave) {
      for (const [name, other] of ['ab', 'ba']) {
        await notes.press(name, 'Save');
        await expect.poll(() => notes.dialogs.asked.splice(0)).toEqual([`Lose ${other}?`]);
      }
      expect(notes.app.saves).toEqual([]);
      notes.dialogs.accept = true;
    }
    await notes.reprinted('a', () => notes.press('a', 'Save'));
    expect(notes.app.saves).toEqual(['a:one']);
    expect(notes.dialogs.asked.splice(0)).toEqual(host.sendsLeave ? ['Lose b?'] : []);
    if (host.isNative) return;
    notes.dialogs.accept = false;
    await WAYS_OUT["the host's link"].go(page);
    await expect.poll(() => notes.dialogs.asked).toHaveLength(1);
    await expect(notes.field('b')).toHaveValue('two');
  });
}
