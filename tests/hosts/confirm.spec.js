import { expect } from '../support/fixtures.js';
import { forEachFramework, test } from './frameworks.js';

const ASK = 'data-x-confirm="Go on?"';
const BUTTON = '<button name="choice" value="delete">Act</button>';

const form = (attributes, button = BUTTON) => `<form method="post" action="/act" ${attributes}>${button}</form>`;

const POSTS = { method: 'POST', body: 'choice=delete' };
const HTMX = 'hx-post="/act" hx-target="#slot"';

const CASES = {
  htmx: {
    'a button with hx-delete': [`<button hx-delete="/act" hx-target="#slot" ${ASK}>Act</button>`, { method: 'DELETE' }],
    'a form with hx-post': [form(`${HTMX} ${ASK}`), POSTS],
    'the submit button of such a form': [form(HTMX, BUTTON.replace('>', ` ${ASK}>`)), POSTS],
    'a boosted form': [form(ASK), POSTS],
  },
  Turbo: {
    'a link with data-turbo-method': [
      `<a href="/act" data-turbo-method="delete" data-turbo-frame="slot" ${ASK}>Act</a>`,
      { method: 'DELETE' },
    ],
    'a form': [form(`data-turbo-frame="slot" ${ASK}`), POSTS],
    'a submit button': [form('data-turbo-frame="slot"', BUTTON.replace('>', ` ${ASK}>`)), POSTS],
  },
};

/** Says no and then yes, and returns what the server received. */
async function refuseThenAgree(page, server, path, hasArrived) {
  const sent = () => server.requests.filter((request) => request.path === path);
  const question = page.getByRole('alertdialog', { name: 'Go on?' });
  for (const answer of ['Cancel', 'OK']) {
    await page.getByText('Act', { exact: true }).click();
    await expect(question).toBeVisible();
    expect(sent()).toEqual([]);
    await question.getByRole('button', { name: answer }).click();
    await expect(page.locator('dialog')).toHaveCount(0);
  }
  await hasArrived();
  return sent();
}

forEachFramework(({ name, slot, fragment }) => {
  for (const [title, [markup, request]] of Object.entries(CASES[name.split(' ')[0]])) {
    test(`data-x-confirm on ${title} sends one request, after a yes`, async ({ page, server, site }) => {
      server.add('/act', fragment('Done'));
      await site.open(markup + slot(''));
      const sent = await refuseThenAgree(page, server, '/act', () => expect(page.getByText('Done')).toBeVisible());
      expect(sent).toMatchObject([request]);
    });
  }

  test('data-x-confirm on a boosted link visits once, and Back shows no question', async ({ page, server, site }) => {
    await site.open(`<a href="/two" ${ASK}>Act</a>`);
    expect(await refuseThenAgree(page, server, '/two', () => site.expectPage('Two'))).toHaveLength(1);
    await site.back();
    await site.expectPage('One');
    await expect(page.locator('dialog')).toHaveCount(0);
  });
});
