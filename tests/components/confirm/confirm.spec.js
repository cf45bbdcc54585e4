import { documentOf, example, expect, expectAccessible, settled, test } from '../../support/fixtures.js';
import { answerQuestion } from '../../support/questions.js';
import { expectClosed, expectOpen, modal, open, ROUTERS } from '../modal/support.js';

test('confirm() resolves with the answer, and starts on Cancel when it is dangerous', async ({ page, load }) => {
  await load(example('modal/confirm-function'));
  for (const [keys, result] of [
    [['Enter'], 'You stayed.'],
    [['Shift+Tab', 'Enter'], 'You left.'],
    [['Escape'], 'You stayed.'],
  ]) {
    await page.click('#leave');
    await expect(page.getByRole('alertdialog', { name: 'Leave this workspace?' })).toHaveAccessibleDescription(
      /invitation/,
    );
    await expect(page.getByRole('button', { name: 'Stay' })).toBeFocused();
    for (const key of keys) await page.keyboard.press(key);
    await expect(page.locator('output')).toHaveText(result);
    await expect(page.locator('#leave')).toBeFocused();
    await expect(page.locator('dialog')).toHaveCount(0);
  }
});

test('confirm() needs nothing started, and shows text as text', async ({ page, load }) => {
  await load('', { script: '' });
  await page.evaluate(async () => {
    const { confirm } = await import('/dist/esm/plugins/modal/add-ons/index.js');
    window.asked = confirm({ title: '<b>Title</b>', message: '<img src=x>' });
  });
  await expect(page.getByRole('alertdialog')).toContainText('<b>Title</b><img src=x>');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => window.asked)).toBe(true);
});

test('confirm() resolves false when its dialog is removed or refused', async ({ page, load }) => {
  await load('');
  const answers = await page.evaluate(async () => {
    const removed = Oriel.confirm('Sure?');
    document.querySelector('dialog').remove();
    addEventListener('show.modal', (event) => event.preventDefault());
    return [await removed, await Oriel.confirm('Sure?')];
  });
  expect(answers).toEqual([false, false]);
});

const ASK = 'data-x-confirm="Sure?"';
const form = (own, button) =>
  `<form method="post" action="/do" ${own}><input name="requestSubmit" value="1" aria-label="Name">
    <button name="act" value="go" ${button}><b>Go</b></button></form>`;
const POSTED = 'POST requestSubmit=1&act=go';

const PLAIN = [
  ['link', `<a href="/do" ${ASK}>Go</a>`, 'GET '],
  ['form', form(ASK, ''), POSTED],
  ['submit button', form('', ASK), POSTED],
  ['form and its button', form(ASK, ASK), POSTED],
];
const HTMX = [
  ['button', `<button hx-post="/do" ${ASK}>Go</button>`, 'POST '],
  ['form', form(`hx-post="/do" ${ASK}`, ''), POSTED],
];
const KINDS = {
  plain: [...PLAIN, ['script button', `<button onclick="fetch('/do')" ${ASK}>Go</button>`, 'GET ']],
  Turbo: [...PLAIN.slice(0, 3), ['method link', `<a href="/do" data-turbo-method="post" ${ASK}>Go</a>`, 'POST ']],
  'htmx 2': HTMX,
  'htmx 4': HTMX,
};

for (const [router, kinds] of Object.entries(KINDS)) {
  for (const [kind, html, request] of kinds) {
    test(`a ${router} ${kind} goes on once when confirmed, and never when cancelled`, async ({
      page,
      load,
      server,
    }) => {
      server.add('/do', documentOf('Done'));
      const sent = () =>
        server.requests.filter(({ path }) => path === '/do').map(({ method, body }) => `${method} ${body}`);
      await load(html, { head: ROUTERS[router] ? `<script src="${ROUTERS[router]}"></script>` : '' });
      await page.getByText('Go').dblclick();
      await answerQuestion(page, 'Cancel');
      expect(sent()).toEqual([]);
      if (kind.includes('form')) await page.getByLabel('Name').press('Enter');
      else await page.getByText('Go').click();
      await page.getByRole('button', { name: 'OK' }).dblclick();
      await expect.poll(sent).toEqual([request]);
      await expect(page.locator('[role=alertdialog]')).toHaveCount(0);
      expect(sent()).toEqual([request]);
    });
  }
}

test('Turbo does not prefetch a link that asks first', async ({ page, load, server }) => {
  for (const path of ['/do', '/plain']) server.add(path, documentOf('Done'));
  await load(`<a href="/do" ${ASK}>Go</a> <a href="/plain">Plain</a>`, {
    head: `<script src="${ROUTERS.Turbo}"></script>`,
  });
  await page.evaluate(() => {
    window.allowed = [];
    addEventListener('turbo:before-prefetch', (event) => window.allowed.push(!event.defaultPrevented));
  });
  await page.getByText('Go').hover();
  await page.getByText('Plain').hover();
  expect(await page.evaluate(() => window.allowed)).toEqual([false, true]);
});

test('an invalid form is reported before anything is asked', async ({ page, load }) => {
  await load(`<form><input required aria-label="Name"><button ${ASK}>Go</button></form>`);
  await page.getByText('Go').click();
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect(page.locator('dialog')).toHaveCount(0);
});

test("it holds Oriel's own triggers back, and takes the trigger's theme", async ({ page, load }) => {
  await load(modal({ attributes: 'data-x-theme="dark"', footer: `<button data-x-dismiss="modal" ${ASK}>Go</button>` }));
  await open(page);
  await page.getByText('Go').click();
  await expect(page.getByRole('alertdialog')).toHaveCSS('color-scheme', 'dark');
  await answerQuestion(page, 'Cancel');
  await settled(page);
  await expectOpen(page);
  await page.getByText('Go').click();
  await answerQuestion(page, 'OK');
  await expectClosed(page);
});

test('attributes give the title, labels and tone', async ({ page, load }) => {
  await load(example('modal/confirm'));
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('alertdialog', { name: 'Delete this project?' })).toHaveAccessibleDescription(/48 tasks/);
  await expect(page.getByRole('button', { name: 'Cancel' })).toBeFocused();
  await page.getByRole('button', { name: 'Delete project' }).click();
  await expect(page).toHaveURL(/action=delete/);
});

test('in a shadow root, a dismiss button asks before it acts', async ({ page, load }) => {
  await load('<div id="host"></div>');
  await page.evaluate(() => {
    const root = document.getElementById('host').attachShadow({ mode: 'open' });
    root.innerHTML = '<p class="Alert"><button data-x-dismiss="alert" data-x-confirm="Sure?">Dismiss</button></p>';
    Oriel.start(Oriel.plugins, root);
  });
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await answerQuestion(page, 'Cancel');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await answerQuestion(page, 'OK');
  await expect(page.locator('.Alert')).toHaveCount(0);
});
