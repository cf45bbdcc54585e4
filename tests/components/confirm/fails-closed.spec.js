// A confirmed action is the one that was asked about, exactly once.
import { boxOf, documentOf, expect, settled, test } from '../../support/fixtures.js';
import { ROUTERS } from '../modal/support.js';

const ASK = 'data-x-confirm="Sure?"';
const HTMX = { head: `<script src="${ROUTERS['htmx 2']}"></script>` };
const question = (page) => page.getByRole('alertdialog');
const agree = (page) => page.getByRole('button', { name: 'OK' }).click();

let sent;
test.beforeEach(({ server }) => {
  server.add('/do', documentOf('Done'));
  sent = () =>
    server.requests.filter(({ path }) => path === '/do').map(({ method, body }) => `${method} ${body}`.trim());
});

test('a button that polling replaces while it asks is sent all the same, unless it has changed', async ({
  page,
  load,
}) => {
  const button = (address) => `<button hx-delete="${address}" hx-swap="none" ${ASK}>Delete</button>`;
  const poll = (html) =>
    page.locator('#slot').evaluate((slot, fresh) => {
      slot.innerHTML = fresh;
      window.htmx.process(slot);
    }, html);
  await load(`<div id="slot">${button('/do')}</div>`, HTMX);
  await page.getByText('Delete').click();
  await poll(button('/do'));
  await agree(page);
  await expect.poll(sent).toEqual(['DELETE']);
  await page.getByText('Delete').click();
  await poll(button('/do?other'));
  await expect(question(page)).toHaveCount(0);
  expect(sent()).toEqual(['DELETE']);
});

test('a field that script changes while it asks stops the action', async ({ page, load }) => {
  await load(
    `<form method="post" action="/do" ${ASK}><input name="id" value="7" aria-label="Id"><button>Delete</button></form>`,
  );
  await page.getByText('Delete').click();
  await page.locator('input').evaluate((input) => (input.value = '8'));
  await agree(page);
  await expect(question(page)).toHaveCount(0);
  expect(sent()).toEqual([]);
});

for (const key of ['Enter', 'Space']) {
  test(`a held ${key} answers nothing`, async ({ page, load }) => {
    await load(`<form method="post" action="/do" ${ASK}><button>Delete</button></form>`);
    await page.getByText('Delete').focus();
    await page.keyboard.down(key);
    // Space itself only presses as it comes up.
    if (key === 'Space') await page.locator('form').evaluate((form) => form.requestSubmit());
    for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down(key);
    await page.keyboard.up(key);
    await settled(page);
    await expect(question(page)).toBeVisible();
    expect(sent()).toEqual([]);
    await page.keyboard.press(key);
    await expect.poll(sent).toEqual(['POST']);
  });
}

test('a double click does not answer the question that appears under the pointer', async ({ page, load }) => {
  await load(`<a href="/do" ${ASK}>Delete</a>`, { head: '<style>:root { --x-duration: 0s }</style>' });
  await page.getByText('Delete').click();
  const { x, y, width, height } = await boxOf(page.getByRole('button', { name: 'OK' }));
  await page.keyboard.press('Escape');
  await page
    .getByText('Delete')
    .evaluate(
      (link, box) =>
        (link.style = `position:fixed;left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px`),
      { x, y, width, height },
    );
  await page.mouse.dblclick(x + width / 2, y + height / 2);
  await settled(page);
  await expect(question(page)).toBeVisible();
  expect(sent()).toEqual([]);
});

test('a button that is aria-disabled sends nothing, by click or by Enter in a field', async ({ page, load }) => {
  await load(
    `<form method="post" action="/do"><input aria-label="Name"><button aria-disabled="true" ${ASK}>Delete</button></form>`,
  );
  await page.getByLabel('Name').press('Enter');
  await page.getByText('Delete').press('Enter');
  await page.locator('form').evaluate((form) => form.requestSubmit(form.querySelector('button')));
  await settled(page);
  await expect(question(page)).toHaveCount(0);
  expect(sent()).toEqual([]);
});

test('a middle click on a link that asks is refused', async ({ page, load }) => {
  await load(`<a href="/do" ${ASK}>Delete</a>`, {
    head: '<script>addEventListener("auxclick", (event) => (window.middleClick = event), true)</script>',
  });
  await page.getByText('Delete').click({ button: 'middle' });
  expect(await page.evaluate(() => window.middleClick.defaultPrevented)).toBe(true);
  expect(sent()).toEqual([]);
});

test('an htmx button in a form with an empty required field asks and sends, as hx-confirm does', async ({
  page,
  load,
}) => {
  await load(
    `<form><input required aria-label="Name"><button hx-delete="/do" hx-swap="none" ${ASK}>Delete</button></form>`,
    HTMX,
  );
  await page.getByText('Delete').click();
  await agree(page);
  await expect.poll(sent).toEqual(['DELETE']);
});

test('a yes lets through only its own action, and not one that its handler starts', async ({ page, load }) => {
  await load(
    `<button onclick="other.click()" ${ASK}>First</button><a id="other" href="/do" data-x-confirm="And this?">Second</a>`,
  );
  await page.getByText('First').click();
  await agree(page);
  await expect(page.getByRole('alertdialog', { name: 'And this?' })).toBeVisible();
  expect(sent()).toEqual([]);
});

test('when the question cannot be shown, nothing is sent', async ({ page, load, warnings }) => {
  await load(`<a href="/do" ${ASK}>Delete</a>`);
  await page.evaluate(() => {
    HTMLDialogElement.prototype.showModal = () => {
      throw new Error('broken');
    };
  });
  await page.getByText('Delete').click();
  await expect.poll(() => warnings.length).toBeGreaterThan(0);
  expect(sent()).toEqual([]);
  await page.goto('about:blank');
  warnings.splice(0);
});

test('a message keeps its line breaks, and a very long one opens at its top on a phone', async ({ page, load }) => {
  await load(
    `<button data-x-confirm="Delete these?&#10;One&#10;Two">Short</button><button data-x-confirm="Start ${'word '.repeat(600)}">Long</button>`,
  );
  await page.getByText('Short').click();
  await expect(question(page)).toHaveAccessibleName('Delete these?');
  expect(await page.locator('.ModalBody').innerText()).toBe('One\nTwo');
  await page.keyboard.press('Escape');
  for (const height of [568, 300]) {
    await page.setViewportSize({ width: 320, height });
    await page.getByRole('button', { name: 'Long' }).click();
    const { top } = await boxOf(page.locator('.ModalBody'));
    expect([top > 0, await page.locator('.ModalBody').evaluate((body) => body.scrollTop)]).toEqual([true, 0]);
    await page.keyboard.press('Escape');
    await expect(page.locator('dialog')).toHaveCount(0);
  }
});
