import {
  boxOf,
  chromiumOnly,
  example,
  expect,
  expectAccessible,
  recordEvents,
  settled,
  test,
} from '../../support/fixtures.js';
import { centred } from './helpers.js';

const toggled = (attributes = '', text = 'More about it') =>
  centred(`<button id="trigger" aria-describedby="hint" data-x-toggle="tooltip" data-x-target="#tip">Help</button>
  <span id="tip" class="Tooltip is-hidden" ${attributes}>${text}<span class="Tooltip__arrow"></span></span>
  <button id="next">Next</button><p id="hint">A hint</p>`);

/** Lets the grace period pass, so that a tooltip which is going to hide has done so. */
const pastGrace = (page) => page.clock.runFor(500);

test.beforeEach(({ page }) => page.clock.install());

test('hover shows it, it can be hovered, and leaving hides it', async ({ page, load }) => {
  await load(toggled());
  const events = await recordEvents(page, 'tooltip');
  const tip = page.locator('#tip');
  await page.hover('#trigger');
  await expect(tip).toBeVisible();
  const { x, y, width, height } = await boxOf(tip);
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 10 });
  await pastGrace(page);
  await expect(tip).toBeVisible();
  await page.mouse.move(0, 0);
  await expect.poll(events).toEqual(['show', 'shown', 'hide', 'hidden']);
  await expect(tip).toBeHidden();
});

test('keyboard focus shows it; Escape and Tab hide it', async ({ page, load }) => {
  await load(toggled());
  const tip = page.getByRole('tooltip');
  await page.keyboard.press('Tab');
  await expect(tip).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(tip).toBeHidden();
  await page.keyboard.press('Enter');
  await expect(tip).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(tip).toBeHidden();
});

test('a click keeps what hover opened, until a second click or one elsewhere', async ({ page, load }) => {
  await load(toggled());
  const tip = page.locator('#tip');
  for (const closer of ['#trigger', '#next']) {
    await page.hover('#trigger');
    await expect(tip).toBeVisible();
    await page.click('#trigger');
    await page.mouse.move(0, 0);
    await pastGrace(page);
    await expect(tip).toBeVisible();
    await page.click(closer);
    await expect(tip).toBeHidden();
    await page.mouse.move(0, 0);
  }
});

test('the trigger keeps its own aria-describedby', async ({ page, load }) => {
  await load(toggled());
  await expect(page.locator('#trigger')).toHaveAttribute('aria-describedby', 'hint tip');
});

test('trigger="click" ignores hover, and "manual" obeys only the API', async ({ page, load }) => {
  const tip = page.locator('#tip');
  await load(toggled('data-x-trigger=" Click "'));
  await page.hover('#trigger');
  await pastGrace(page);
  await expect(tip).toBeHidden();
  await page.click('#trigger');
  await expect(tip).toBeVisible();

  await load(toggled('data-x-trigger="manual"'));
  await page.click('#trigger');
  await pastGrace(page);
  await expect(tip).toBeHidden();
  await page.evaluate(() => Oriel.Tooltip.getOrCreateInstance('#tip').show());
  await page.click('#next');
  await pastGrace(page);
  await expect(tip).toBeVisible();
  await page.evaluate(() => Oriel.Tooltip.getInstance('#tip').toggle());
  await expect(tip).toBeHidden();
});

test('delay holds hover back, and a pointer that has left by then shows nothing', async ({ page, load }) => {
  await load(toggled('data-x-delay="60000"'));
  const tip = page.locator('#tip');
  await page.hover('#trigger');
  await pastGrace(page);
  await expect(tip).toBeHidden();
  await page.mouse.move(0, 0);
  await page.clock.runFor(60_000);
  await expect(tip).toBeHidden();
  await page.hover('#trigger');
  await page.clock.runFor(60_000);
  await expect(tip).toBeVisible();
});

test('an empty tooltip never shows', async ({ page, load }) => {
  await load(`${toggled('', ' ')}<button id="short" data-x-tooltip=" ">Short</button>`);
  const events = await recordEvents(page, 'tooltip');
  await page.click('#trigger');
  await page.click('#short');
  await pastGrace(page);
  expect(await events()).toEqual([]);
  await expect(page.locator('.Tooltip:visible')).toHaveCount(0);
});

test('preventing show.tooltip keeps it hidden', async ({ page, load }) => {
  await load(toggled());
  await page.evaluate(() => document.addEventListener('show.tooltip', (event) => event.preventDefault()));
  await page.click('#trigger');
  await settled(page);
  await expect(page.locator('#tip')).toBeHidden();
});

test('a dismissible one stays until its button closes it, and gives the focus back', async ({ page, load }) => {
  await load(example('tooltip/dismissible'));
  const trigger = page.getByRole('button', { name: 'What is new?' });
  await trigger.click();
  await page.mouse.click(600, 400);
  await pastGrace(page);
  await page.getByRole('button', { name: 'Close' }).press('Enter');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await expect(trigger).toBeFocused();
});

test.describe('on touch', chromiumOnly('tap'), () => {
  test.use({ hasTouch: true });

  test('a tap opens either kind, and a tap elsewhere closes it', async ({ page, load }) => {
    await load(`${toggled()}<button id="short" data-x-tooltip="Short text">Short</button>`);
    for (const trigger of ['#trigger', '#short']) {
      await page.tap(trigger);
      await pastGrace(page);
      await expect(page.getByRole('tooltip')).toBeVisible();
      await page.tap('#next');
      await expect(page.getByRole('tooltip')).toBeHidden();
    }
  });
});

test.describe('the short form', () => {
  test('describes an element that has a name, and names one that has none', async ({ page, load }) => {
    await load(`${example('tooltip/short-form')}
      <button id="glyph" data-x-tooltip="Close"><span aria-hidden="true">x</span></button>
      <label>Code <input id="field" data-x-tooltip="Six digits"></label>`);
    await expect(page.getByRole('button', { name: 'Share' })).toHaveAccessibleDescription(
      'Everyone with the link can view',
    );
    await expect(page.locator('#glyph')).toHaveAccessibleName('Close');
    await expect(page.locator('#field')).toHaveAccessibleName('Code');
    const icon = page.getByRole('button', { name: 'Copy link' });
    await icon.hover();
    await expect(page.getByRole('tooltip')).toHaveText('Copy link');
    await expect(icon).toHaveAccessibleDescription('');
    await expectAccessible(page);
  });

  test('shows its text as text, follows changes, and leaves nothing behind', async ({ page, load }) => {
    await load(
      centred('<button aria-describedby="hint" data-x-tooltip="<b>bold</b>">Copy</button><p id="hint">Hint</p>'),
    );
    const button = page.getByRole('button');
    const before = await page.locator('body').innerHTML();
    await button.hover();
    await expect(page.getByRole('tooltip')).toHaveText('<b>bold</b>');
    await expect(button).toHaveAccessibleDescription('Hint <b>bold</b>');
    await page.mouse.move(0, 0);
    await expect.poll(() => page.locator('body').innerHTML()).toBe(before);
    await button.hover();
    await expect(page.getByRole('tooltip')).toBeVisible();
    await button.evaluate((element) => (element.dataset.xTooltip = 'Copied'));
    await expect(page.getByRole('tooltip')).toHaveText('Copied');
  });

  test('takes the theme of its place, and is no sibling of its element', async ({ page, load }) => {
    await load('<div data-x-theme="dark"><p><button data-x-tooltip="Text">Dark</button></p></div>', { theme: 'light' });
    await page.hover('button');
    await expect(page.getByRole('tooltip')).toHaveCSS('color-scheme', 'dark');
    await expect(page.locator('p > button:last-child')).toHaveCount(1);
  });

  test('a copy cached while it showed comes back clean', async ({ page, load }) => {
    await load('<button data-x-tooltip="Text">Go</button>');
    await page.hover('button');
    await expect(page.getByRole('tooltip')).toBeVisible();
    const cached = await page.locator('body').innerHTML();
    await page.mouse.move(500, 500);
    await page.evaluate((html) => (document.body.innerHTML = html), cached);
    await expect(page.locator('.Tooltip')).toHaveCount(0);
    await page.hover('button');
    await expect(page.getByRole('tooltip')).toBeVisible();
    await expect(page.getByRole('button')).toHaveAccessibleDescription('Text');
  });
});

test('the pointer can rest anywhere in a wide gap', async ({ page, load }) => {
  await load(toggled('data-x-offset="24"'));
  await page.hover('#trigger');
  const { x, width, bottom } = await boxOf(page.locator('#trigger'));
  for (const distance of [2, 12, 22]) {
    await page.mouse.move(x + width / 2, bottom + distance);
    await pastGrace(page);
    await expect(page.locator('#tip')).toBeVisible();
  }
});

test('is-visible shows a CSS tooltip that was hovered once, and one with only an arrow stays hidden', async ({
  page,
  load,
}) => {
  await load(
    `${centred(example('tooltip/css-only'))}<span id="bare" class="Tooltip"> <span class="Tooltip__arrow"></span></span>`,
  );
  await expect(page.locator('#bare')).toBeHidden();
  const tip = page.locator('.Tooltip').first();
  await page.locator('.TooltipTarget').first().hover();
  await expect(tip).toBeVisible();
  await page.mouse.move(0, 0);
  await pastGrace(page);
  await tip.evaluate((element) => element.classList.add('is-visible'));
  await expect(tip).toBeVisible();
  await page.locator('#bare').evaluate((bare) => bare.prepend('Now it has text'));
  await expect(page.locator('#bare')).toBeVisible();
});

test('the focus that a modal or menu hands back shows no tooltip', async ({ page, load }) => {
  await load(`<button data-x-toggle="modal" data-x-target="#m" data-x-tooltip="Hint">Edit</button>
    <dialog id="m" class="Modal" aria-label="Edit"><div class="ModalDialog"><input aria-label="Name"></div></dialog>
    <button data-x-toggle="menu" data-x-target="#menu" data-x-tooltip="Hint">More</button>
    <div id="menu" class="Menu" popover><button class="MenuItem">One</button></div>`);
  for (const name of ['Edit', 'More']) {
    await page.keyboard.press('Tab');
    await expect(page.getByRole('tooltip')).toBeVisible();
    await page.keyboard.press('Enter');
    await pastGrace(page);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name })).toBeFocused();
    await pastGrace(page);
    await expect(page.getByRole('tooltip')).toHaveCount(0);
  }
});

test('a wrapper with a short form leaves its field a field, and describes that', async ({ page, load }) => {
  await load('<span data-x-tooltip="Six digits"><input aria-label="Code"></span>');
  await expect(page.getByRole('textbox', { name: 'Code' })).toHaveAccessibleDescription('Six digits');
  await expect(page.getByRole('img')).toHaveCount(0);
});
