import { forEachFramework, test as frameworkTest } from '../../hosts/frameworks.js';
import { dragFiles } from '../file-drop/support.js';
import { chromiumOnly, example, expect, test } from '../../support/fixtures.js';
import { answerQuestion } from '../../support/questions.js';
import { AWKWARD_FIELDS, formOf, row } from './markup.js';

const SEND = '<button id="send" name="choice" value="yes">Send</button>';

/** An address that answers only once `answer` is called. */
function slowRoute(server, path, content, headers) {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  server.add(path, () => answered.then(() => content), headers);
  return answer;
}

const postsTo = (server) => server.requests.filter(({ method }) => method === 'POST');

/** Notes the browser's questions, and answers them as `reply.accept` says. */
function recordDialogs(page) {
  const dialogs = { asked: [], accept: false };
  page.on('dialog', (dialog) => {
    dialogs.asked.push(dialog.message() || dialog.type());
    return dialogs.accept ? dialog.accept() : dialog.dismiss();
  });
  return dialogs;
}

const blocksUnload = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test.describe('with the browser sending', () => {
  test.use({ freshTab: true });

  test('a double click posts once with its button, and Back releases the form', async ({ page, load, server }) => {
    const answer = slowRoute(server, '/save', '<h1>Saved</h1>');
    await load(`<form method="post" action="/save" data-x-submit-once>${AWKWARD_FIELDS}${row('a')}${SEND}</form>`);
    // Playwright's own calls wait for a navigation that is under way.
    const states = await page.evaluate(async () => {
      const send = document.querySelector('#send');
      send.click();
      await new Promise(requestAnimationFrame);
      send.click();
      const isDropped = !HTMLFormElement.prototype.dispatchEvent.call(
        send.form,
        new SubmitEvent('submit', { cancelable: true }),
      );
      return [send.className, isDropped];
    });
    expect(states).toEqual(['Button--loading', true]);
    answer();
    await expect(page.locator('h1')).toHaveText('Saved');
    expect(postsTo(server).map(({ body }) => body)).toEqual([expect.stringContaining('choice=yes')]);
    await page.goBack();
    await page.locator('#send').click();
    await expect.poll(() => postsTo(server).length).toBe(2);
  });

  test('a download, a refused submit and a restored page all leave the form free', async ({ page, load, server }) => {
    server.add('/export', 'a,b', { 'content-disposition': 'attachment; filename=export.csv' });
    await load(`<form method="post" action="/export" data-x-submit-once data-x-release-after="700">${SEND}</form>`);
    const send = page.locator('#send');
    await page.evaluate(() => document.addEventListener('submit', (event) => event.preventDefault(), { once: true }));
    await send.click();
    expect(await send.getAttribute('class')).toBeNull();
    await send.dblclick();
    await expect.poll(() => postsTo(server).length).toBe(1);
    await expect(send).not.toHaveClass(/loading/);

    await page.locator('form').evaluate((form) => form.setAttribute('data-x-release-after', '60000'));
    await send.click();
    await expect.poll(() => postsTo(server).length).toBe(2);
    await expect(send).toHaveClass(/loading/);
    await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
    await expect(send).not.toHaveAttribute('aria-disabled');
  });

  test('edits and refusals guard the page; a search, a reset and a switched-off guard do not', async ({
    page,
    load,
  }) => {
    const select = '<select aria-label="Size" class="Select" data-x-toggle="select" data-x-search><option>S</select>';
    await load(
      formOf(`${AWKWARD_FIELDS}${row('a')}${select}<button type="reset">Reset</button>`, 'data-x-confirm-leave'),
    );
    await page.locator('.SelectTrigger').click();
    await page.keyboard.type('s');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Escape');
    expect(await blocksUnload(page)).toBe(false);
    await page.locator('#a').fill('x');
    expect(await blocksUnload(page)).toBe(true);
    await page.getByRole('button', { name: 'Reset' }).click();
    expect(await blocksUnload(page)).toBe(false);
    await page
      .locator('#a')
      .evaluate((field) => field.insertAdjacentHTML('afterend', '<p class="Field__error">No.</p>'));
    expect(await blocksUnload(page)).toBe(true);
    await page.evaluate(() => Element.prototype.setAttribute.call(document.forms[0], 'data-x-confirm-leave', 'False'));
    expect(await blocksUnload(page)).toBe(false);
  });

  test(
    'a link asks; a confirmed submit does not, and posts once',
    chromiumOnly('leave prompt'),
    async ({ page, load, server }) => {
      const dialogs = recordDialogs(page);
      server.add('/save', '<h1>Saved</h1>');
      const guards = 'data-x-confirm-leave data-x-submit-once data-x-confirm="Sure?"';
      await load(`<a href="/save">Away</a><form method="post" action="/save" ${guards}>${row('a')}${SEND}</form>`);
      await page.locator('#a').pressSequentially('x');
      await page.locator('#send').click();
      await answerQuestion(page, 'Cancel');
      await page.getByRole('link').click({ noWaitAfter: true });
      await expect.poll(() => dialogs.asked).toEqual(['beforeunload']);
      await page.locator('#send').click();
      await page.getByRole('button', { name: 'OK' }).click();
      await expect(page.locator('h1')).toHaveText('Saved');
      expect(dialogs.asked).toHaveLength(1);
      expect(postsTo(server).map(({ body }) => body)).toEqual(['a=x&choice=yes']);
    },
  );
});

test('a remote form of rails-ujs is held until it is answered', async ({ page, load, server }) => {
  const answer = slowRoute(server, '/save', 'Saved');
  const head = '<script src="/node_modules/@rails/ujs/app/assets/javascripts/rails-ujs.js"></script>';
  const attributes = 'method="post" action="/save" data-remote="true" data-x-submit-once data-x-confirm-leave';
  await load(`<form ${attributes}>${row('a')}${SEND}</form>`, { head });
  await page.locator('#a').fill('x');
  await page.locator('#send').dblclick();
  await expect(page.locator('#send')).toHaveClass(/Button--loading/);
  answer();
  await expect(page.locator('#send')).not.toHaveClass(/Button--loading/);
  expect(postsTo(server)).toHaveLength(1);
  expect(await blocksUnload(page)).toBe(false);
});

forEachFramework((framework) => {
  frameworkTest(
    'a link asks once edited, and not once sent; a send holds until it is answered',
    async ({ page, site, server }) => {
      const dialogs = recordDialogs(page);
      const answer = slowRoute(server, '/save', framework.fragment('Saved'));
      const sends = framework.name === 'Turbo' ? 'data-turbo-frame="slot"' : 'hx-post="/save" hx-target="#slot"';
      const attributes = `method="post" action="/save" ${sends} data-x-submit-once data-x-confirm-leave="Lose it?"`;
      await site.open(`<form ${attributes}>${row('a')}${SEND}</form>${framework.slot('')}`);
      await page.locator('#a').fill('x');
      await page.getByRole('link', { name: 'To two' }).click();
      await expect.poll(() => dialogs.asked).toEqual(['Lose it?']);

      await page.locator('#send').dblclick();
      await expect(page.locator('#send')).toHaveClass(/Button--loading/);
      await page.locator('#a').press('Enter');
      answer();
      await expect(page.locator('#slot')).toHaveText('Saved');
      await expect(page.locator('#send')).not.toHaveClass(/Button--loading/);
      expect(postsTo(server).map(({ body }) => body.split('&').sort())).toEqual([['a=x', 'choice=yes']]);
      expect(await blocksUnload(page)).toBe(false);

      await page.route(
        '**/save',
        (route) => route.fulfill({ status: 500, contentType: 'text/html', body: framework.fragment('') }),
        { times: 1 },
      );
      await page.locator('#a').fill('y');
      await page.locator('#send').click();
      await expect.poll(() => blocksUnload(page)).toBe(true);
      await expect(page.locator('#send')).not.toHaveClass(/Button--loading/);
      dialogs.accept = true;
      await site.follow('To two', 'Two');
      expect(dialogs.asked).toHaveLength(2);
    },
  );

  if (framework.name === 'Turbo') {
    frameworkTest('a link in the frame around an edited form asks', async ({ page, site, server }) => {
      const dialogs = recordDialogs(page);
      server.add('/cancel', framework.fragment('Cancelled'));
      await site.open(framework.slot(`<form data-x-confirm-leave>${row('a')}<a href="/cancel">Cancel</a></form>`));
      await page.locator('#a').fill('x');
      await page.getByRole('link', { name: 'Cancel' }).click();
      await expect.poll(() => dialogs.asked).toEqual(['Leave this page? Your changes are not saved.']);
      await expect(page.locator('#a')).toHaveValue('x');
      dialogs.accept = true;
      await page.getByRole('link', { name: 'Cancel' }).click();
      await expect(page.locator('#slot')).toHaveText('Cancelled');
    });
  }

  if (framework.name === 'htmx 4') {
    frameworkTest('once sent, added rows and files give way to the answer', async ({ page, site, server }) => {
      const form = example('repeater/basic')
        .replace('action="#saved"', 'id="form" hx-post="/save" hx-swap="outerMorph"')
        .replace('</form>', `${example('file-drop/basic')}</form>`);
      server.add('/save', form);
      await site.open(form);
      await page.evaluate(dragFiles, ['drop', [['a.pdf', '', 1]]]);
      await page.getByRole('button', { name: 'Add a guest' }).click();
      await page.keyboard.type('Ben');
      const changes = page.locator('#guests-1-name, .FileDrop__list li');
      await expect(changes).toHaveCount(2);
      await page.keyboard.press('Enter');
      await expect(changes).toHaveCount(0);
      await expect(page.locator('[name=guests-TOTAL_FORMS]')).toHaveValue('1');
    });

    frameworkTest(
      'the same error, morphed in after each submit, takes the focus each time',
      async ({ page, site, server }) => {
        const form = (error) => formOf(row('a', error) + row('b'), 'id="form" hx-post="/save" hx-swap="outerMorph"');
        server.add('/save', form('Wrong.'));
        await site.open(form(''));
        for (const text of ['x', 'y']) {
          await page.locator('#b').fill(text);
          await page.keyboard.press('Enter');
          await expect(page.locator('#a')).toBeFocused();
          await expect(page.locator('#a')).toHaveAccessibleDescription('Wrong.');
          await site.idle();
        }
      },
    );
  }
});
