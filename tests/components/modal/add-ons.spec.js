import { boxOf, example, expect, settled, test } from '../../support/fixtures.js';
import { call, clickBackdrop, expectClosed, expectOpen, LONG, modal, open } from './support.js';

const FIELD = '<input id="name" name="name" aria-label="Name">';
const restoreFromCache = (page) => page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));

test.describe('focus', () => {
  test('initial-focus picks its target', async ({ page, load }) => {
    const body = `<p id="text">Text <a id="link" href="/">Link</a></p><input disabled><input type="hidden">${FIELD}`;
    const footer = '<button id="save">Save</button>';
    for (const [value, id, parts] of [
      ['auto', 'name'],
      ['auto', 'own', { footer: '<button id="own" autofocus>Own</button>' }],
      ['auto', 'title-m', { body: LONG + FIELD }],
      ['Title', 'title-m'],
      ['first', 'close-m'],
      ['content', 'link'],
      ['primary', 'save'],
      ['primary', 'own', { footer: `${footer}<button id="own" data-x-primary>Own</button>` }],
      ['none', 'm'],
      ['.ModalBody p', 'text'],
      ['#save', 'save'],
    ]) {
      await load(modal({ body, footer, attributes: `data-x-initial-focus="${value}"`, ...parts }));
      await open(page);
      await expect.soft(page.locator(`#${id}`), value).toBeFocused();
    }
  });

  test('a field that a ScrollView hides does not take the focus', async ({ page, load }) => {
    await load(example('modal/scroll-view').replace('<h3>', `<div style="height:500px"></div>${FIELD}<h3>`));
    await page.click('[data-x-toggle=modal]');
    await expect(page.locator('.ModalHeader__title')).toBeFocused();
  });

  test('return-focus names the target, and falls back on the opener', async ({ page, load, warnings }) => {
    await load(`<h2 id="list">List</h2>${modal({ attributes: 'data-x-return-focus="#list"' })}`);
    await open(page);
    await page.keyboard.press('Escape');
    await expect(page.locator('#list')).toBeFocused();
    await page.locator('#list').evaluate((list) => list.remove());
    await open(page);
    await page.keyboard.press('Escape');
    await expect(page.locator('#open-m')).toBeFocused();
    expect(warnings.splice(0)).toEqual([expect.stringContaining('data-x-return-focus="#list"')]);
  });

  test('a link to a place on the page closes the modal and gets there', async ({ page, load }) => {
    for (const attributes of ['', 'data-x-history']) {
      await load(`${modal({ attributes, body: '<a href="#far">Go</a>' })}${LONG}<h2 id="far">Far</h2>`);
      await open(page);
      await page.getByText('Go').click();
      await expectClosed(page);
      await expect(page.locator('#far')).toBeInViewport();
      await expect(page).toHaveURL(/#far$/);
    }
  });
});

test.describe('forms', () => {
  test('Enter in a single-line field outside a form clicks the primary button', async ({ page, load }) => {
    await load(
      modal({
        tag: 'div',
        body: `${FIELD}<textarea></textarea><input type="checkbox"><form onsubmit="return false"><input id="own"></form>`,
        footer: '<button data-x-primary onclick="this.value++" value="0">Save</button>',
      }),
    );
    await open(page);
    const primary = page.getByText('Save');
    for (const field of ['textarea', '[type=checkbox]', '#own']) await page.press(field, 'Enter');
    await page.locator('#name').dispatchEvent('keydown', { key: 'Enter', isComposing: true });
    await page.locator('#name').dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
    await expect(primary).toHaveAttribute('value', '0');
    await page.press('#name', 'Enter');
    await primary.evaluate((button) => button.setAttribute('aria-disabled', 'true'));
    await page.press('#name', 'Enter');
    await expect(primary).toHaveAttribute('value', '1');
  });

  test('aria-busy blocks every dismissal and a second submit', async ({ page, load }) => {
    await load(modal({ body: FIELD, attributes: 'data-x-confirm-close="Discard?"' }));
    await page.locator('#m').evaluate((dialog) => {
      window.saves = 0;
      dialog.addEventListener('submit', (event) => {
        event.preventDefault();
        window.saves++;
        dialog.setAttribute('aria-busy', 'true');
      });
    });
    await open(page);
    await page.fill('#name', 'Typed');
    await page.getByText('Save').dblclick();
    await page.press('#name', 'Enter');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Escape');
    await clickBackdrop(page);
    await page.click('#close-m');
    await expect(page.locator('dialog[open]')).toHaveCount(1);
    await expect(page.locator('#name')).toHaveValue('Typed');
    expect(await page.evaluate(() => window.saves)).toBe(1);
    await call(page, 'hide');
    await expectClosed(page);
  });
});

test.describe('content', () => {
  test('`open` opens it on arrival, once', async ({ page, load }) => {
    const html = modal({ attributes: 'data-x-open' });
    await load(html);
    await expectOpen(page);
    await page.keyboard.press('Escape');
    await page.locator('#m p').evaluate((text) => text.append('More'));
    await restoreFromCache(page);
    await settled(page);
    await expectClosed(page);
    await page.locator('main').evaluate((main, fresh) => (main.innerHTML = fresh), html);
    await expectOpen(page);
  });

  test('remove-on-close removes it, unless it opens again at once', async ({ page, load }) => {
    for (const end of [() => page.keyboard.press('Escape'), () => restoreFromCache(page)]) {
      await load(modal({ attributes: 'data-x-remove-on-close' }));
      await open(page);
      await call(page, 'hide show');
      await settled(page);
      await expectOpen(page);
      await end();
      await expect(page.locator('#m')).toHaveCount(0);
    }
  });

  test('a template is rendered on open and dropped on close', async ({ page, load }) => {
    await load(modal({ body: `Before <template>Loose text ${FIELD}</template> after` }));
    const body = page.locator('.ModalBody');
    await open(page);
    await expect(page.locator('#name')).toBeFocused();
    await call(page, 'hide show');
    await settled(page);
    await expect(body).toHaveText('Before Loose text after');
    await restoreFromCache(page);
    await open(page);
    await expect(body).toHaveText('Before Loose text after');
    await page.keyboard.press('Escape');
    await expect(body).toHaveText('Before after');
  });

  test('a template can hold the whole dialog', async ({ page, load }) => {
    const html = modal({ attributes: 'data-x-initial-focus="primary"' });
    await load(html.replace(/<form.*<\/form>/s, '<template>$&</template>'));
    for (let round = 0; round < 2; round++) {
      await open(page);
      await expect(page.getByRole('dialog')).toHaveAccessibleName('Title m');
      await expect(page.getByText('Save')).toBeFocused();
      await page.keyboard.press('Enter');
      await expect(page.locator('.ModalDialog')).toHaveCount(0);
    }
  });
});

test.describe('confirm-close', () => {
  const guarded = modal({
    attributes: 'data-x-confirm-close="Discard your changes?"',
    body: `${FIELD}<input type="hidden" name="reset">`,
    footer: '<button>Save</button><button type="reset" data-x-dismiss="modal">Clear</button>',
  });

  test('it asks only once a field was edited, and keeps what was typed', async ({ page, load }) => {
    await load(guarded);
    await open(page);
    await page.keyboard.press('Escape');
    await expectClosed(page);
    await open(page);
    await page.keyboard.type('Typed');
    for (const dismiss of [
      () => page.keyboard.press('Escape'),
      () => clickBackdrop(page),
      () => page.click('#close-m'),
      () => page.getByText('Clear').click(),
    ]) {
      await dismiss();
      await expect(page.getByRole('alertdialog')).toHaveAccessibleName('Discard your changes?');
      await expect(page.getByText('Keep editing')).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(page.locator('[role=alertdialog]')).toHaveCount(0);
      await expect(page.locator('#name')).toHaveValue('Typed');
    }
    await page.getByText('Save').click();
    await expectClosed(page);
  });

  test('discarding closes it and resets the form', async ({ page, load }) => {
    await load(guarded);
    await open(page);
    await page.keyboard.type('Typed');
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Discard' }).click();
    await expectClosed(page);
    await expect(page.locator('#open-m')).toBeFocused();
    await expect(page.locator('#name')).toHaveValue('');
  });
});

for (const dir of ['ltr', 'rtl']) {
  test(`the header drags it by pointer and keys, within the viewport (${dir})`, async ({ page, load }) => {
    await load(modal({ attributes: 'data-x-draggable' }), { dir });
    await open(page);
    const place = () => boxOf(page.locator('.ModalDialog'));
    const start = await place();
    await page.mouse.move(640, start.y + 30);
    await page.mouse.down();
    await page.mouse.move(700, start.y + 70, { steps: 2 });
    expect((await place()).x).toBeCloseTo(start.x + 60, 0);
    await page.mouse.move(1275, 715, { steps: 2 });
    await page.mouse.up();
    await page.mouse.move(900, 600);
    await page.getByRole('group', { name: /arrow keys/ }).focus();
    for (const key of ['Right', 'Down', 'Left', 'Up', 'Up']) await page.keyboard.press(`Arrow${key}`);
    const moved = await place();
    expect([Math.round(moved.right), Math.round(moved.bottom)]).toEqual([1280 - 16, 720 - 32]);
    await page.click('#close-m');
    await expectClosed(page);
    await open(page);
    expect(await place()).toEqual(start);
  });
}
