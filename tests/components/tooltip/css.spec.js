import { boxOf, example, expect, test } from '../../support/fixtures.js';
import { centred, expectArrow, expectPlaced, PLACEMENTS } from './helpers.js';

const tooltip = (attributes = '', target = '') => `<span class="TooltipWrapper">
  <button class="Button Button--large ${target}">Anchor</button>
  <span id="tip" ${attributes.includes('class=') ? '' : 'class="Tooltip"'} ${attributes}>Some longer text<span class="Tooltip__arrow"></span></span>
</span>`;

test.describe('without script', () => {
  for (const [dir, attribute] of [
    ['ltr', 'data-placement'],
    ['rtl', 'data-x-placement'],
  ]) {
    test(`${attribute} gives twelve placements in ${dir}`, async ({ page, load }) => {
      await load(centred(tooltip()), { script: null, dir });
      const [tip, anchor] = [page.locator('#tip'), page.getByRole('button')];
      await expectPlaced(tip, anchor, 'bottom');
      for (const placement of PLACEMENTS) {
        await tip.evaluate((element, pair) => element.setAttribute(...pair), [attribute, placement]);
        await expectPlaced(tip, anchor, placement, { dir });
        await expectArrow(tip, anchor, placement.split('-')[0]);
      }
    });
  }

  test('shows on hover, stays under the pointer, and shows on keyboard focus', async ({ page, load }) => {
    await load(centred(tooltip('', 'TooltipTarget')), { script: null });
    const tip = page.locator('#tip');
    await expect(tip).toBeHidden();
    await page.getByRole('button').hover();
    const { x, y, width, height } = await boxOf(tip);
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 30 });
    await expect(tip).toBeVisible();
    await page.mouse.move(0, 0);
    await expect(tip).toBeHidden();
    await page.keyboard.press('Tab');
    await expect(tip).toBeVisible();
  });

  test('a focusable wrapper serves a disabled button', async ({ page, load }) => {
    await load(example('tooltip/disabled-button'), { script: null });
    await page.keyboard.press('Tab');
    await expect(page.getByText('Add a title first')).toBeVisible();
  });

  test('data-x-placement-controlled leaves placing to someone else', async ({ page, load }) => {
    await load(centred(tooltip('data-placement="top" data-x-placement-controlled')), { script: null });
    await expect(page.locator('#tip')).toHaveCSS('translate', 'none');
  });
});

test('is-hidden and is-visible force either state', async ({ page, load }) => {
  await load(centred(tooltip('class="Tooltip is-hidden"', 'TooltipTarget')));
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button')).toBeFocused();
  await expect(page.locator('#tip')).toBeHidden();
  await load(centred(tooltip('class="Tooltip is-visible"', 'TooltipTarget')));
  await expect(page.locator('#tip')).toBeVisible();
});

test('Escape hides a CSS tooltip until its target is entered again', async ({ page, load }) => {
  await load(centred(tooltip('', 'TooltipTarget')));
  const [tip, button] = [page.locator('#tip'), page.getByRole('button')];
  await expect(button).toHaveAccessibleDescription('Some longer text');
  await page.keyboard.press('Tab');
  await expect(tip).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(tip).toBeHidden();
  await expect(button).toBeFocused();
  await button.hover();
  await expect(tip).toBeVisible();
});

test('a CSS tooltip with nothing but its arrow does not show', async ({ page, load }) => {
  await load(tooltip('', 'TooltipTarget').replace('Some longer text', ' '));
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button')).toBeFocused();
  await expect(page.locator('#tip')).toBeHidden();
});

test('one that is always shown can be dismissed', async ({ page, load }) => {
  await load(
    centred(
      `<span class="TooltipWrapper"><button>Filter</button>${example('tooltip/dismissible').replace(/^.*\n/, '').replace(' is-hidden', '')}</span>`,
    ),
  );
  await page.getByRole('button', { name: 'Close' }).press('Enter');
  await expect(page.locator('.Tooltip')).toBeHidden();
  await expect(page.getByRole('button', { name: 'Filter' })).toBeFocused();
});
