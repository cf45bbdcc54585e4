import { boxOf, example, expect, test } from '../../support/fixtures.js';
import { call, LONG, modal, open } from './support.js';

const HEIGHT = 720;
const STILL = { head: '<style>:root{--x-duration:0s}</style>' };

/** Opens a modal with these classes. Gives its size and its distances from the viewport's edges. */
async function measure(page, position, dialog, body = '<p>Text</p>', style = '') {
  await page.evaluate(
    (html) => (document.querySelector('main').innerHTML = html),
    modal({ position, dialog, body, attributes: `style="${style}"` }),
  );
  await call(page, 'show');
  const box = await boxOf(page.locator('.ModalDialog'));
  const sides = [box.left, page.viewportSize().width - box.right];
  const [start, end] = (await page.getAttribute('html', 'dir')) === 'rtl' ? sides.reverse() : sides;
  const lengths = { width: box.width, height: box.height, top: box.top, bottom: HEIGHT - box.bottom, start, end };
  return Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, Math.round(length) + 0]));
}

const centred = (width) => ({ width, start: (1280 - width) / 2, end: (1280 - width) / 2 });
const WIDE = { start: 0, end: 0 };
const TALL = { top: 0, bottom: 0 };
const DOCKED = { ...WIDE, bottom: 0 };

// The modal's class, the dialog's class, the box at 1280 px and at 360 px, and the body if it matters.
const CASES = [
  ['', '', centred(592), DOCKED],
  ['', 'xsmall', centred(448), DOCKED],
  ['', 'small', centred(592), DOCKED],
  ['', 'medium', centred(768), DOCKED],
  ['', 'large', centred(1024), DOCKED],
  ['', 'auto', centred(350), DOCKED, '<div style="width:300px">Text</div>'],
  ['', 'fullscreen', { top: 32, bottom: 32, start: 32, end: 32 }, { ...DOCKED, top: 48 }],
  ['', 'takeover', { ...WIDE, ...TALL }, { ...WIDE, ...TALL }],
  ['', 'fixedHeight', { ...centred(592), height: 366 }, DOCKED, LONG],
  ['', 'fixedHeight ModalDialog--large', { height: 633 }, DOCKED],
  ['', 'expandOnMobile', centred(592), { ...DOCKED, top: 48 }],
  ['', 'scrollable', { height: 600, top: 60 }, { ...DOCKED, top: 48 }, LONG],
  ['', 'nonScrollable', { top: 32 }, { top: 48 }, LONG],
  ['center', '', { top: 60, bottom: 60 }, DOCKED, LONG],
  ['top', '', { ...centred(592), top: 32 }, DOCKED],
  ['bottom', '', { ...centred(592), bottom: 32 }, DOCKED],
  ['panelStart', '', { ...TALL, start: 0, width: 448 }, { ...TALL, start: 0, end: 32 }],
  ['panelEnd', '', { ...TALL, end: 0, width: 448 }, { ...TALL, end: 0, start: 32 }, LONG],
  ['panelEnd', 'medium', { ...TALL, end: 0, width: 768 }, { ...TALL, end: 0, start: 32 }],
  ['panelEnd', 'capped', { ...TALL, end: 0, width: 344 }, { ...TALL, ...WIDE }],
  ['panelEnd', 'grow', { ...TALL, end: 0, width: 750 }, { ...TALL, start: 32 }, '<div style="width:700px">Text</div>'],
  ['menu', '', { ...TALL, start: 0, width: 344 }, { ...TALL, start: 0, end: 32 }],
  ['panelTop', '', { ...WIDE, top: 0, height: 600 }, { ...WIDE, top: 0 }, LONG],
  ['panelBottom', '', DOCKED, DOCKED],
  ['panelBottom', 'grow', { ...WIDE, ...TALL }, { ...WIDE, ...TALL }, LONG],
];

for (const dir of ['ltr', 'rtl']) {
  for (const width of [1280, 360]) {
    test.describe(`${width} px, ${dir}`, () => {
      test.use({ viewport: { width, height: HEIGHT } });

      test('every size, position and panel', async ({ page, load }) => {
        await load('', { ...STILL, dir });
        for (const [position, dialog, wide, narrow, body] of CASES) {
          const box = await measure(page, position && `Modal--${position}`, dialog && `ModalDialog--${dialog}`, body);
          expect.soft(box, `${position} ${dialog}`).toMatchObject(width === 360 ? narrow : wide);
          if (dialog !== 'nonScrollable') await expect(page.locator('.ModalFooter')).toBeInViewport({ ratio: 0.99 });
        }
      });

      test('the footer orders and aligns its actions', async ({ page, load }) => {
        await load(example('modal/transactional'), { ...STILL, dir });
        await page.click('[data-x-toggle]');
        for (const kind of ['right', 'left', 'center', 'stacked']) {
          await page.locator('.ModalFooter').evaluate((footer, name) => {
            footer.className = `ModalFooter ModalFooter--${name}`;
            footer.lastElementChild.hidden = name === 'center';
          }, kind);
          const [primary, cancel, aside] = await Promise.all(
            ['[value=publish]', '.ModalFooter [data-x-dismiss]', '[value=draft]'].map((part) =>
              boxOf(page.locator(part)),
            ),
          );
          // From the middle of the viewport, in the reading direction.
          const along = (box) => (box.x + box.width / 2 - width / 2) * (dir === 'rtl' ? -1 : 1);
          if (width === 360 || kind === 'stacked') {
            expect(primary.bottom, kind).toBeLessThan(cancel.top);
            expect(primary.width, kind).toBe(cancel.width);
          } else {
            expect(along(primary), kind).toBeGreaterThan(along(cancel));
            if (kind === 'center') expect(along(primary) * along(cancel)).toBeLessThan(0);
            else expect([along(primary) > 0, along(aside) > 0], kind).toEqual([kind === 'right', kind === 'left']);
          }
        }
      });

      test('the rail stands beside or above the dialog, in reach', async ({ page, load }) => {
        await load(example('modal/rail').replace('"ModalDialog"', '"ModalDialog ModalDialog--fullscreen"'), {
          ...STILL,
          dir,
        });
        await page.click('[data-x-toggle]');
        const [rail, dialog] = await Promise.all(
          ['.ModalRail .Button', '.ModalDialog'].map((part) => boxOf(page.locator(part).first())),
        );
        if (width === 360) expect(rail.bottom).toBeLessThan(dialog.top);
        else expect(dir === 'rtl' ? dialog.left - rail.right : rail.left - dialog.right).toBeGreaterThan(0);
        await expect(page.getByRole('button', { name: 'Copy link' })).toBeInViewport({ ratio: 1 });
        await page.getByRole('button', { name: 'Close' }).click();
        await expect(page.locator('dialog')).toBeHidden();
      });
    });
  }
}

test('preferred heights apply, but never beyond the viewport', async ({ page, load }) => {
  await load('', STILL);
  const heightWith = async (style) => (await measure(page, '', '', undefined, style)).height;
  expect(await heightWith('--modal-preferred-height-tablet:400px')).toBe(400);
  expect(await heightWith('--modal-preferred-height-tablet:2000px')).toBe(600);
  expect(await heightWith('--modal-preferred-height-tablet:2000px;--modal-max-height-tablet:2000px')).toBe(656);
  await page.setViewportSize({ width: 360, height: HEIGHT });
  expect(await heightWith('--modal-preferred-height-mobile:400px')).toBe(400);
  expect(await heightWith('--modal-preferred-height-mobile:2000px')).toBe(672);
});

test('the uniform flag undocks dialogs, and dockOnMobile opts one back', async ({ page, load }) => {
  await page.setViewportSize({ width: 360, height: HEIGHT });
  await load('', STILL);
  await page.evaluate(() => (document.body.className = 'x-feature-modal-enable-uniform-dialog'));
  expect(await measure(page, 'Modal--top', '')).toMatchObject({ top: 16, start: 16, end: 16 });
  expect(await measure(page, 'Modal--top', 'ModalDialog--dockOnMobile')).toMatchObject(DOCKED);
});

test('at 320 by 256 px all of the body can be reached', async ({ page, load }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  for (const position of ['', 'Modal--panelEnd', 'Modal--panelBottom']) {
    await load(modal({ position, body: LONG }), STILL);
    await open(page);
    await expect(page.locator('#title-m')).toBeInViewport({ ratio: 1 });
    await expect(page.locator('.ModalFooter')).not.toBeInViewport();
    await page.keyboard.press('End');
    await expect(page.locator('.ModalBody p').last()).toBeInViewport({ ratio: 0.9 });
    await expect(page.getByText('Save')).toBeInViewport({ ratio: 0.9 });
  }
});
