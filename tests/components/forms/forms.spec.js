import { boxesOf, LONG_WORD, measure, overflowOf, resize } from '../flex/geometry.js';
import { boxOf, chromiumOnly, example, expect, settled, test } from '../../support/fixtures.js';

const ALL = ['basic', 'types', 'states', 'validation', 'labels', 'input-group', 'choices']
  .map((name) => example(`forms/${name}`))
  .join('');

const styleOf = (locator, property, pseudo) =>
  locator.evaluate((element, [name, part]) => getComputedStyle(element, part)[name], [property, pseudo]);
const colorOf = (page, selector) => styleOf(page.locator(selector), 'color');

test('every single-line control is as tall as a Button', async ({ page, load }) => {
  const types = 'text email url tel search number password date time datetime-local month week file range'.split(' ');
  await load(`${types.map((type) => `<input class="Input" type="${type}">`).join('')}
    <select class="Select"><option>One</option></select><button class="SelectTrigger"></button>
    <div class="InputGroup"><input class="Input"><button class="Button">Go</button></div>
    <toggle-password><input type="password"></toggle-password><button class="Button">Go</button>`);
  expect(await measure(page, 'main > *', 'height')).toEqual(Array(types.length + 5).fill(36));
});

test('a message from the server shows at once, and goes with aria-invalid', async ({ page, load }) => {
  await load(example('forms/validation'));
  const field = page.getByLabel('Username');
  await expect(field).toHaveCSS('border-top-color', await colorOf(page, '#handle-error'));
  await expect(page.locator('.Field__validationText:visible')).toHaveText('That username is taken.');
  await field.evaluate((input) => input.setAttribute('aria-invalid', 'false'));
  await expect(page.locator('#handle-error')).toBeHidden();
});

test('native errors wait for the user, and clear once mended', async ({ page, load }) => {
  await load(example('forms/validation'));
  const [field, message] = [page.getByLabel('Contact email'), page.locator('#contact-error')];
  await field.pressSequentially('sam');
  await expect(message).toBeHidden();
  await page.keyboard.press('Tab');
  await expect(message).toBeVisible();
  await page.getByRole('button').click();
  await expect(page.locator('#terms')).toHaveCSS('border-top-color', await colorOf(page, '#terms-error'));
  await field.fill('sam@example.com');
  await page.keyboard.press('Tab');
  await expect(message).toBeHidden();
});

test('every kind of box shows the state of its control', async ({ page, load }) => {
  const boxes = (state) => `<div><input class="Input" ${state}><select class="Select" ${state}></select>
    <button class="SelectTrigger" ${state}></button><div class="InputGroup"><input class="Input" ${state}></div>
    <div class="InputGroup"><button class="SelectTrigger" ${state}></button></div>
    <toggle-password><input type="password" ${state}></toggle-password>
    <div class="Field Field--labelInline"><input class="Input" ${state}></div></div>`;
  await load(['', 'aria-invalid="True"', 'disabled'].map(boxes).join(''));
  const looks = await page.locator('main > div').evaluateAll((rows) =>
    rows.map((row) => {
      const styles = [...row.children].map((box) => getComputedStyle(box, box.matches('.Field') ? '::before' : null));
      return [...new Set(styles.map((style) => `${style.borderTopColor} on ${style.backgroundColor}`))];
    }),
  );
  expect(looks.map(({ length }) => length)).toEqual([1, 1, 1]);
  expect(new Set(looks.flat()).size).toBe(3);
});

test('read-only looks unlike both editable and disabled', async ({ page, load }) => {
  await load(`${example('forms/states')}<input id="plain" class="Input">`);
  const background = await styleOf(page.locator('#plain'), 'backgroundColor');
  await expect(page.locator('#account')).not.toHaveCSS('background-color', background);
  expect(await colorOf(page, '#account')).toBe(await colorOf(page, '#plain'));
  expect(await colorOf(page, '#plan')).not.toBe(await colorOf(page, '#plain'));
});

test('a group of radios has one required mark and one message', async ({ page, load }) => {
  const markup = example('forms/choices')
    .replace('required checked', 'required')
    .replace('Delivery</legend>', '$&<p class="Field__validationText">Choose one.</p>');
  await load(`<form>${markup}<button>Send</button></form>`);
  expect(await styleOf(page.getByText('Delivery'), 'content', '::after')).toContain('*');
  expect(await styleOf(page.getByText('Standard'), 'content', '::after')).toBe('none');
  await expect(page.getByText('Choose one.')).toBeHidden();
  await page.getByRole('button').click();
  await expect(page.getByText('Choose one.')).toBeVisible();
});

test('the required mark is no part of the name', async ({ page, load }) => {
  await load(example('forms/basic'));
  expect(await styleOf(page.getByText('Full name'), 'content', '::after')).toContain('*');
  await expect(page.locator('#full-name')).toHaveAccessibleName('Full name');
});

test('labelStart is beside its control from sm up, and above it below', async ({ page, load }) => {
  await load(example('forms/labels'));
  await resize(page, 576);
  expect(await measure(page, '.Field--labelStart > *', 'left')).toEqual([0, 168, 168]);
  await resize(page, 575);
  expect(await measure(page, '.Field--labelStart > *', 'left')).toEqual([0, 0, 0]);
});

test('a floating label rises for focus or a value, and never covers one', async ({ page, load }) => {
  await load(example('forms/labels'));
  const isRaised = async (id) => {
    const [label, control] = [await boxOf(page.locator(`[for=${id}]`)), await boxOf(page.locator(`#${id}`))];
    return label.bottom <= control.top + 25;
  };
  expect([await isRaised('city'), await isRaised('postcode'), await isRaised('country')]).toEqual([false, true, true]);
  await page.locator('#city').click({ position: { x: 20, y: 27 } });
  expect(await isRaised('city')).toBe(true);
});

test('a SelectTrigger takes the place of a Select under every label style and in a group', async ({ page, load }) => {
  const render = (control) =>
    ['', 'Field--labelStart', 'Field--labelInline', 'Field--labelFloating']
      .flatMap((style) =>
        [control, `<div class="InputGroup">${control}</div>`].map(
          (content) => `<div class="Field ${style}"><span class="Field__label">Size</span>${content}</div>`,
        ),
      )
      .join('');
  await load(render('<select class="Select"><option>Large</option></select>'));
  const expected = await boxesOf(page, '.Select');
  await load(render('<button class="SelectTrigger">Large</button>'));
  expect(await boxesOf(page, '.SelectTrigger')).toEqual(expected);
});

test('a select beside a text field keeps its whole text', async ({ page, load }) => {
  await load(`<div class="InputGroup" style="width: 320px">
    <input class="Input"><button class="SelectTrigger">Kilograms</button></div>`);
  expect(await page.getByRole('button').evaluate((button) => button.scrollWidth - button.clientWidth)).toBe(0);
  const [field, select] = await measure(page, '.InputGroup > *', 'width');
  expect(field).toBeGreaterThan(select);
});

test("a group's box shows the focus of its field, and a button in it shows its own", async ({ page, load }) => {
  await load(example('forms/input-group'));
  const group = page.locator('.InputGroup', { has: page.locator('#find') });
  await page.locator('#find').click();
  await expect(group).toHaveCSS('outline-style', 'solid');
  await page.keyboard.press('Tab');
  await expect(group).toHaveCSS('outline-style', 'none');
  await expect(group.getByRole('button')).toHaveCSS('outline-style', 'solid');
});

for (const forcedColors of ['none', 'active']) {
  test.describe(
    `with forced colours ${forcedColors}`,
    forcedColors === 'active' ? chromiumOnly('forced colours') : {},
    () => {
      test('each state of a choice is drawn differently', async ({ page, load }) => {
        await page.emulateMedia({ forcedColors });
        await load(
          ['Checkbox', 'Radio', 'Switch']
            .flatMap((kind) =>
              ['', 'checked', 'disabled'].map(
                (state) => `<p><input class="${kind}" type="${kind === 'Radio' ? 'radio' : 'checkbox'}" ${state}></p>`,
              ),
            )
            .join('') + '<p><input id="mixed" class="Checkbox" type="checkbox"></p>',
        );
        await page.locator('#mixed').evaluate((input) => (input.indeterminate = true));
        await settled(page);
        const pictures = new Set();
        for (const input of await page.locator('input').all())
          pictures.add((await input.screenshot()).toString('base64'));
        expect(pictures.size).toBe(10);
      });
    },
  );
}

test.describe('in forced colours', chromiumOnly('forced colours'), () => {
  test('the chevron and the track show', async ({ page, load }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    await load(
      '<select class="Select"></select><button class="SelectTrigger"></button><input class="Input" type="range">',
    );
    for (const control of await page.locator('main > *').all()) {
      await expect(control).toHaveCSS('background-image', /gradient.*rgb\(0, 0, 0\)/);
    }
  });
});

test.describe('when autofilled', chromiumOnly('way to force :autofill'), () => {
  test("a field takes the theme's colours", async ({ page, load }) => {
    await load('<input class="Input" value="Sam"><p style="color: var(--x-color-accent-subtle)">Tint</p>', {
      theme: 'dark',
    });
    const session = await page.context().newCDPSession(page);
    const { root } = await session.send('DOM.getDocument');
    const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'input' });
    await session.send('CSS.enable');
    await session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['autofill'] });
    expect(await styleOf(page.locator('input'), 'boxShadow')).toContain(await colorOf(page, 'p'));
    await expect(page.locator('input')).toHaveCSS('-webkit-text-fill-color', await colorOf(page, 'body'));
  });
});

for (const dir of ['ltr', 'rtl']) {
  test(`long words and doubled text do not scroll sideways at 320 px, ${dir}`, async ({ page, load }) => {
    await resize(page, 320);
    await load(ALL.replace(/<\/(label|option|legend|p)>/g, `${LONG_WORD}$&`), { dir });
    expect(await overflowOf(page)).toBe(0);
    const pages = ['sign-in', 'settings', 'product-grid'].map((name) => example(`pages/${name}`));
    for (const markup of [ALL, ...pages]) {
      await load(markup, { dir, head: '<style>html { font-size: 200% }</style>' });
      expect(await overflowOf(page)).toBe(0);
    }
  });
}
