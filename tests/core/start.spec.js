import { readFileSync } from 'node:fs';
import { expect, recordEvents, test } from '../support/fixtures.js';
import { LAZY } from '../support/server.js';
import { modal } from './markup.js';

const SCRIPT = '/dist/oriel.min.js';

async function expectWorksOnce(page) {
  const opener = page.getByText('Open');
  await expect(opener).toHaveAttribute('aria-haspopup', 'dialog');
  const events = await recordEvents(page, 'modal');
  await opener.click();
  await expect(page.getByRole('dialog', { name: 'Title' })).toBeVisible();
  await page.getByText('Close').click();
  await expect.poll(events).toEqual(['show', 'shown', 'hide:dismiss', 'hidden:dismiss']);
}

for (const [way, head] of Object.entries({
  'in the head': `<script src="${SCRIPT}"></script>`,
  async: `<script src="${SCRIPT}" async></script>`,
  twice: `<script src="${SCRIPT}"></script><script src="${SCRIPT}?again" defer></script>`,
})) {
  test(`works, once, when the script loads ${way}`, async ({ page, load }) => {
    await load(modal(), { script: null, head });
    await expectWorksOnce(page);
  });
}

test('works when the script arrives after load, beside an element with the id Oriel', async ({ page, load }) => {
  await load(`<i id="Oriel"></i>${modal()}`, { script: null });
  await page.addScriptTag({ url: SCRIPT });
  await expectWorksOnce(page);
});

test('a second, separate copy starts nothing again', async ({ page, load }) => {
  await load(modal());
  await page.evaluate(() => delete window.Oriel);
  await page.addScriptTag({ content: readFileSync(`.${SCRIPT}`, 'utf8') });
  await expectWorksOnce(page);
});

test('markup added later works, in small and in bulk changes', async ({ page, load }) => {
  for (const fillers of [0, 1000]) {
    await load('');
    await page.locator('main').evaluate(
      (main, [count, html]) => {
        main.innerHTML = `<div>${html}</div>`;
        while (count--) main.append('');
      },
      [fillers, modal()],
    );
    await expectWorksOnce(page);
  }
});

test('works after the body is replaced by an enhanced copy', async ({ page, load }) => {
  await load(modal());
  await expectWorksOnce(page);
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await expectWorksOnce(page);
});

test('attributes that a morph drops come back', async ({ page, load }) => {
  await load(
    `${modal()}<button id="icon" data-x-tooltip="Edit"></button><button id="text" data-x-tooltip="Hint">Go</button>`,
  );
  await page.evaluate(() => {
    for (const element of document.querySelectorAll('main *')) {
      for (const name of element.getAttributeNames()) if (/^aria-|named/.test(name)) element.removeAttribute(name);
    }
  });
  await expect(page.locator('#icon')).toHaveAccessibleName('Edit');
  await expect(page.locator('#text')).toHaveAccessibleDescription('Hint');
  await expectWorksOnce(page);
});

test('removing an element disposes of its instance', async ({ page, load }) => {
  await load(modal());
  await page.getByText('Open').click();
  const dialog = await page.evaluateHandle(() => document.getElementById('m'));
  expect(await dialog.evaluate((element) => !!Oriel.Modal.getInstance(element))).toBe(true);
  await dialog.evaluate((element) => element.remove());
  expect(await dialog.evaluate((element) => Oriel.Modal.getInstance(element))).toBeNull();
});

test('a page that stops clicks on their way up does not stop triggers', async ({ page, load }) => {
  await load(modal());
  await page.locator('main').evaluate((main) => main.addEventListener('click', (event) => event.stopPropagation()));
  await expectWorksOnce(page);
});

test("one element's failure does not stop the others", async ({ page, load, warnings }) => {
  await load('<p>a</p><p>b</p>');
  await page.evaluate(() => {
    const connect = (element) => {
      if (element.textContent === 'a') throw new Error('broken');
      element.title = 'connected';
    };
    Oriel.start([{ name: 'own', connect: { p: connect } }]);
  });
  await expect(page.getByText('b')).toHaveAttribute('title', 'connected');
  await expect.poll(() => warnings.length).toBe(1);
  expect(warnings.splice(0)[0]).toMatch(/^Uncaught/);
});

test('works in an open shadow root that links the stylesheet', async ({ page, load }) => {
  await load('<div id="host"></div>', { styles: null });
  await page.evaluate(async (html) => {
    const root = document.getElementById('host').attachShadow({ mode: 'open' });
    root.innerHTML = `<link rel="stylesheet" href="/dist/oriel.min.css">${html}<button class="Button" data-x-tooltip="Tip">Help</button>`;
    await new Promise((resolve) => (root.firstChild.onload = resolve));
    Oriel.start(Oriel.plugins, root);
  }, modal());
  await expect(page.getByText('Help')).toHaveCSS('border-radius', '8px');
  await page.getByText('Open').click();
  await expect(page.getByRole('dialog', { name: 'Title' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByText('Open')).toBeFocused();
  await page.getByText('Help').hover();
  await expect(page.getByRole('tooltip')).toHaveCSS('border-radius', '6px');
});

for (const [build, options] of Object.entries({
  'the full script': {},
  'the lazy loader': LAZY,
})) {
  test(`${build} connects a form that arrives with a field named "matches"`, async ({ page, load }) => {
    await load('', options);
    await page.locator('main').evaluate((main) => {
      main.innerHTML = '<form><input name="matches" aria-label="Matches" data-x-tooltip="Played so far"></form>';
    });
    await expect(page.getByLabel('Matches')).toHaveAttribute('aria-description', 'Played so far');
  });
}
