import { chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';

const partsOf = (page) => ({
  field: page.locator('input').first(),
  button: page.locator('[data-x-toggle=password]'),
  status: page.getByRole('status'),
});

const pressSubmit = '<button id="send">Send</button>';

for (const form of ['button', 'element']) {
  test.describe(`the ${form} form`, () => {
    const markup = example(`password/${form}`);

    test('shows and masks under a steady name, and says so', async ({ page, load }) => {
      await load(markup);
      const { field, button, status } = partsOf(page);
      await expect(button).toHaveAttribute('aria-controls', await field.getAttribute('id'));
      await expect(status).toBeEmpty();
      const masked = await button.screenshot();

      await field.press('Tab');
      await page.keyboard.press('Space');
      await expect(field).toHaveAttribute('type', 'text');
      await expect(field).toHaveAttribute('spellcheck', 'false');
      await expect(page.getByRole('button', { name: 'Show password', pressed: true })).toBeFocused();
      await expect(status).toHaveText('Password shown');
      expect(await button.screenshot()).not.toEqual(masked);
      await expectAccessible(page);

      await page.keyboard.press('Enter');
      await expect(field).toHaveAttribute('type', 'password');
      await expect(page.getByRole('button', { name: 'Show password', pressed: false })).toBeFocused();
      await expect(status).toHaveText('Password hidden');
    });

    test('keeps the caret and the selection mid-typing', async ({ page, load }) => {
      await load(markup);
      const { field, button } = partsOf(page);
      await field.pressSequentially('abcdef');
      await page.keyboard.press('ArrowLeft');
      await page.keyboard.press('ArrowLeft');
      await button.click();
      await page.keyboard.type('X');
      await expect(field).toHaveValue('abcdXef');
      await page.keyboard.press('Shift+ArrowRight');
      await button.click();
      await page.keyboard.type('Y');
      await expect(field).toHaveValue('abcdXYf');
    });

    test('is sent from a masked field', async ({ page, load, server }) => {
      const action = server.add('/session', 'Signed in');
      await load(`<form method="post" action="${action}">${markup}${pressSubmit}</form>`);
      const { field, button } = partsOf(page);
      await page.evaluate(() =>
        document.forms[0].addEventListener('formdata', ({ formData, target }) =>
          formData.set('type', target.querySelector('input').type),
        ),
      );
      await field.fill('correct-horse');
      await button.click();
      await field.press('Enter');
      await page.waitForURL(action);
      expect(server.requests.filter(({ method }) => method === 'POST').map(({ body }) => body)).toEqual([
        expect.stringMatching(/password=correct-horse&type=password$/),
      ]);
    });

    test('shows no button without script', async ({ page, load }) => {
      await load(markup, { script: null });
      await expect(partsOf(page).field).toBeVisible();
      await expect(page.getByRole('button')).toHaveCount(0);
    });

    test('comes back masked and not doubled from cached HTML', async ({ page, load }) => {
      await load(markup);
      const { field, button, status } = partsOf(page);
      await button.click();
      await page.locator('main').evaluate((main) => main.replaceWith(main.cloneNode(true)));
      await expect(field).toHaveAttribute('type', 'password');
      await expect(button).toHaveAttribute('aria-pressed', 'false');
      await button.click();
      await expect(status).toHaveText('Password shown');
    });

    test('follows a morph that masks the field or drops what was added', async ({ page, load }) => {
      await load(markup);
      const { field, button, status } = partsOf(page);
      await button.click();
      await field.evaluate((input) => (input.type = 'password'));
      await expect(button).toHaveAttribute('aria-pressed', 'false');
      await status.evaluate((region) => region.remove());
      await button.evaluate((toggle) => ['aria-pressed', 'aria-label'].forEach((name) => toggle.removeAttribute(name)));
      await page.getByRole('button', { name: 'Show password' }).click();
      await expect(status).toHaveText('Password shown');
    });
  });
}

test('is masked when the page is left', async ({ page, load, server }) => {
  await load(`${example('password/element')}<a href="${server.add('/next', 'Next')}">Next</a>`);
  const { field, button } = partsOf(page);
  await button.click();
  await page.evaluate(() => document.dispatchEvent(new Event('turbo:before-cache', { bubbles: true })));
  await expect(field).toHaveAttribute('type', 'password');

  await button.click();
  await field.evaluate((input) => addEventListener('pagehide', () => sessionStorage.setItem('type', input.type)));
  await page.getByRole('link').click();
  await page.waitForURL('**/next');
  expect(await page.evaluate(() => sessionStorage.getItem('type'))).toBe('password');
});

test('stays shown when validation stops the submit', async ({ page, load }) => {
  await load(`<form>${example('password/element')}${pressSubmit}</form>`);
  await partsOf(page).button.click();
  await page.locator('#send').click();
  await expect(partsOf(page).field).toHaveAttribute('type', 'text');
});

test('leaves the input in place for password managers, and mends a dropped button', async ({ page, load }) => {
  await load('');
  const input = await page.locator('main').evaluateHandle((main) => {
    main.innerHTML = '<toggle-password><input type="password" autocomplete="current-password"></toggle-password>';
    return main.querySelector('input');
  });
  await partsOf(page).button.evaluate((button) => button.remove());
  await page.locator('toggle-password > input + button').click();
  expect(await input.evaluate(({ isConnected, type, autocomplete }) => [isConnected, type, autocomplete])).toEqual([
    true,
    'text',
    'current-password',
  ]);
  await expect(partsOf(page).status).toHaveCount(1);
});

test('takes every string from the markup', async ({ page, load }) => {
  await load(example('password/translated'));
  const button = page.getByRole('button', { name: 'Passwort anzeigen' });
  for (const message of ['Passwort sichtbar', 'Passwort verborgen']) {
    await button.click();
    await expect(partsOf(page).status).toHaveText(message);
  }
});

test("keeps a button's own name, and swaps its icons", async ({ page, load }) => {
  await load(example('password/own-icons'));
  await expect(page.locator('svg:visible')).toHaveClass(/__show/);
  await page.getByRole('button', { name: 'Show API key' }).click();
  await expect(page.locator('svg:visible')).toHaveClass(/__hide/);
});

test('two buttons for one field agree, whatever its id', async ({ page, load }) => {
  const button = '<button data-x-toggle="password" data-x-target="#user[password]">Show</button>';
  await load(`<form><input id="user[password]" type="password">${button}${button}</form>`);
  await page.getByRole('button').first().click();
  await expect(page.getByRole('button', { pressed: true })).toHaveCount(2);
  await page.getByRole('button').last().click();
  await expect(page.getByRole('button', { pressed: false })).toHaveCount(2);
});

test.describe('on a touch screen', chromiumOnly('touch'), () => {
  test('a tap toggles', async ({ page, load }) => {
    await load(example('password/element'));
    const { x, y } = await partsOf(page).button.boundingBox();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 16, y: y + 16 }] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(partsOf(page).field).toHaveAttribute('type', 'text');
  });
});

test('bad markup warns once each, and shows no button', async ({ page, load, warnings }) => {
  await load(`<toggle-password></toggle-password><p id="text">Text</p>
    <button data-x-toggle="password" data-x-target="#missing">Show</button>
    <button data-x-toggle="password" data-x-target="#text">Show</button>`);
  await expect.poll(() => warnings.length).toBe(3);
  expect(warnings.splice(0).join()).toMatch(/has no input.*"#missing" matches no element.*matches no input/);
  await expect(page.getByRole('button')).toHaveCount(0);
});
