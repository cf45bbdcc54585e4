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
import { content, expectSteps, item, menuIn, menuOf, press, recordChoices, triggerOf } from './support.js';

const styled = (css) => ({ head: `<style>${css}</style>` });
const modalOf = (body) =>
  `<dialog id="modal" class="Modal" aria-label="Edit"><div class="ModalDialog"><div class="ModalBody">${body}</div></div></dialog>`;
const OPENS_MODAL = 'data-x-toggle="modal" data-x-target="#modal"';
const MANY = content(...Array.from({ length: 40 }, (_, index) => item(`Item ${index} ${'wide '.repeat(12)}`)));

test('it stands whole beside its trigger under overflow, a transform, zoom and RTL', async ({ page, load }) => {
  for (const [css, dir] of [
    ['overflow:hidden;height:44px'],
    ['transform:translate(30px,20px)'],
    ['zoom:1.5'],
    ['', 'rtl'],
  ]) {
    await load(`<div id="host">${menuOf()}</div>`, { ...styled(`#host{margin:60px;${css}}`), dir });
    await triggerOf(page).click();
    const [trigger, menu] = [await boxOf(triggerOf(page)), await boxOf(menuIn(page))];
    const edge = dir ? 'right' : 'left';
    expect(menu[edge], css).toBeCloseTo(trigger[edge], 0);
    expect(menu.top - trigger.bottom, css).toBeCloseTo(8, 0);
    await page.getByText('Two').click();
  }
});

test('on a 320 px screen near the bottom edge it fits, scrolls and shows that it does', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 400 });
  await load(menuOf(`${MANY}<div class="MenuFooter">Footer</div>`), styled('main{padding:330px 0 0 200px}'));
  await triggerOf(page).click();
  const box = await boxOf(menuIn(page));
  expect(Math.min(box.left, box.top, 320 - box.right, 330 - box.bottom)).toBeGreaterThanOrEqual(0);
  await expect(page.locator('.MenuContent')).toHaveCSS('background-attachment', 'local, scroll, scroll');
  await expect(page.getByText('Footer')).toBeInViewport({ ratio: 1 });
  await press(page, 'End');
  await expect(page.getByText('Item 39')).toBeInViewport({ ratio: 0.99 });
  await expectAccessible(page);
});

test('it hides when its trigger is removed, disabled or scrolled away, and the focus stays near', async ({
  page,
  load,
}) => {
  for (const change of [
    (trigger) => trigger.remove(),
    (trigger) => (trigger.disabled = true),
    (trigger) => (trigger.parentNode.scrollTop = 300),
  ]) {
    await load(
      `<div id="host">${menuOf()}<p></p></div><button>After</button>`,
      styled('#host{overflow:auto;height:99px}p{height:600px}'),
    );
    await triggerOf(page).click();
    await settled(page);
    await triggerOf(page).evaluate(change);
    await expect(menuIn(page)).toBeHidden();
    await expect(page.locator('button:focus')).toHaveCount(1);
  }
  expect(await page.locator('#host').evaluate((host) => host.scrollTop)).toBe(300);
});

test('inside a modal it is usable, and Escape or the backdrop closes it alone', async ({ page, load }) => {
  await load(`<button ${OPENS_MODAL}>Edit</button>${modalOf(`${menuOf()}<button>After</button>`)}`);
  await page.getByText('Edit').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await settled(page);
  const events = await recordEvents(page, 'modal');
  for (const close of [
    () => page.getByText('Two').click(),
    () => press(page, 'Escape'),
    () => page.mouse.click(5, 5),
    () => press(page, 'Tab'),
  ]) {
    await triggerOf(page).click();
    await expect(menuIn(page)).toBeVisible();
    await close();
    await expect(menuIn(page)).toBeHidden();
  }
  await expect(page.getByText('After')).toBeFocused();
  expect(await events()).toEqual([]);
  await press(page, 'Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a modal that an item opens is usable wherever it stands, and returns the focus to the trigger', async ({
  page,
  load,
}) => {
  const modal = modalOf('<form method="dialog"><input aria-label="Name" required></form>');
  const rename = item('Rename', OPENS_MODAL);
  const native = item('Rename', 'onclick="modal.showModal()"');
  const deep =
    content(item('More', 'data-x-submenu="more"')) + `<div id="more" class="MenuLevel">${content(rename, modal)}</div>`;
  for (const body of [
    menuOf(content(rename)) + modal,
    menuOf(content(rename) + modal),
    menuOf(content(native) + modal),
    menuOf(deep),
  ]) {
    await load(`${body}<button>After</button>`);
    await triggerOf(page).click();
    if (body.includes('More')) await press(page, 'Enter');
    await page.getByRole('menuitem', { name: 'Rename' }).click();
    await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
    await press(page, 'Enter');
    await expect(page.getByRole('menu')).toHaveCount(0);
    await page.getByLabel('Name', { exact: true }).click();
    await press(page, 'a', 'Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(triggerOf(page)).toBeFocused();
  }
});

test('an item that asks first is chosen only after a yes', async ({ page, load }) => {
  await load(menuOf(content(item('Delete', 'data-x-confirm="Delete this?"'))));
  const choices = await recordChoices(page);
  for (const [answer, expected] of [
    ['Cancel', []],
    ['OK', ['Delete']],
  ]) {
    await triggerOf(page).click();
    await page.getByRole('menuitem').click();
    await page.getByRole('alertdialog').getByRole('button', { name: answer }).click();
    await expect(page.locator('dialog')).toHaveCount(0);
    await expect(triggerOf(page)).toBeFocused();
    await expect.poll(choices).toEqual(expected);
  }
});

test("a menu in another's footer keeps its keys and choices to itself", async ({ page, load }) => {
  const inner = menuOf(content(item('Inner one'), item('Inner two')))
    .replace(/(id="|#)(menu|trigger)/g, '$1inner-$2')
    .replace('Open', 'Sort');
  await load(menuOf(`${content(item('Outer'))}<div class="MenuFooter">${inner}</div>`));
  await triggerOf(page).click();
  await expectSteps(page, [
    ['Tab', 'Sort'],
    ['ArrowDown', 'Inner one'],
    ['ArrowUp', 'Inner two'],
    ['Enter', 'Sort'],
    ['Enter', 'Inner one'],
    ['Escape', 'Sort'],
    ['Escape', 'Open'],
  ]);
});

test('HTML cached while a level was open works again, with nothing doubled', async ({ page, load }) => {
  await load(example('menu/levels'));
  await triggerOf(page).click();
  await page.getByRole('menuitem', { name: 'Priority' }).click();
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await expect(triggerOf(page)).toHaveAttribute('aria-expanded', 'false');
  await triggerOf(page).click();
  await page.getByRole('menuitem', { name: 'Priority' }).click();
  await expect(page.getByRole('button', { name: 'Back' })).toHaveCount(1);
  await expectSteps(page, [['Escape', 'Priority']]);
});

test('a thousand rows with a menu each add no listeners', async ({ page, load }) => {
  const head = `<script>
    window.added = 0;
    const add = EventTarget.prototype.addEventListener;
    EventTarget.prototype.addEventListener = function (...parameters) {
      // Playwright adds listeners of its own, at a moment of its own choosing.
      if (new Error().stack.includes('oriel.min.js')) added++;
      add.apply(this, parameters);
    };
  </script>`;
  const counts = [];
  for (const length of [1, 1000]) {
    await load(
      Array.from({ length }, (_, row) => menuOf().replace(/(id="|#)(menu|trigger)/g, `$1$2-${row}`)).join(''),
      { head },
    );
    counts.push(await page.evaluate(() => window.added));
  }
  expect(counts[0]).toBeGreaterThan(0);
  expect(counts[1]).toBe(counts[0]);
});

test('without script, popovertarget opens it under the button', async ({ page, load }) => {
  await load(example('menu/basic'), { script: null, ...styled('main{padding:60px}') });
  await triggerOf(page).click();
  const [trigger, menu] = [await boxOf(triggerOf(page)), await boxOf(menuIn(page))];
  expect(menu.left).toBeCloseTo(trigger.left, 0);
  expect(menu.top - trigger.bottom).toBeCloseTo(8, 0);
  expect(menu.width).toBe(200);
});

test.describe('touch and forced colours', chromiumOnly('touch input or forced colours'), () => {
  test.use({ hasTouch: true });

  test('a scroll that starts on the trigger opens nothing; taps open, choose and close', async ({ page, load }) => {
    await load(menuOf(), styled('main{padding:300px 0 2000px}'));
    const { x, y } = await boxOf(triggerOf(page));
    const session = await page.context().newCDPSession(page);
    for (const [type, rise] of [['touchStart', 0], ['touchMove', 40], ['touchMove', 80], ['touchEnd']]) {
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: rise === undefined ? [] : [{ x: x + 9, y: y + 9 - rise }],
      });
    }
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expect(menuIn(page)).toBeHidden();
    await load(menuOf());
    for (const closer of ['Two', 'Open']) {
      await triggerOf(page).tap();
      await expect(menuIn(page)).toBeVisible();
      await page.getByText(closer).tap();
      await expect(menuIn(page)).toBeHidden();
    }
  });

  test('forced colours show the focused item', async ({ page, load }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    await load(example('menu/filter'));
    await triggerOf(page).press('Enter');
    await expect(page.locator('.MenuItem').first()).toHaveCSS('outline-style', 'solid');
  });
});
