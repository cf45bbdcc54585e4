import { boxOf, chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';

const PHONE = { width: 360, height: 640 };

test('lays its links out in a row beside the brand, and tabs through them in order', async ({ page, load }) => {
  await load(example('navbar/responsive'));
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  let previous = { right: 0 };
  for (const name of ['Tracker', 'Overview', 'Projects', 'Team', 'Reports', 'Sign in']) {
    await page.keyboard.press('Tab');
    const link = page.getByRole('link', { name });
    await expect(link).toBeFocused();
    const box = await boxOf(link);
    expect(box.left).toBeGreaterThan(previous.right);
    expect(box.bottom).toBeLessThan(64);
    previous = box;
  }
  expect(previous.right).toBeGreaterThan(1240);
});

test('the same links open as a panel on a phone, and unfold again on a wide screen', async ({ page, load }) => {
  await page.setViewportSize(PHONE);
  await load(example('navbar/responsive'));
  const [team, reports] = ['Team', 'Reports'].map((name) => page.getByRole('link', { name }));
  await expect(team).toBeHidden();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Menu' })).toBeVisible();
  expect((await boxOf(reports)).top).toBeGreaterThanOrEqual((await boxOf(team)).bottom);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Menu' })).toBeFocused();
  await expect(team).toBeHidden();
  await page.setViewportSize({ width: 768, height: 640 });
  await team.click();
  await expect(page).toHaveURL(/#team$/);
});

test('a sticky bar stays on top without covering link targets or the focus', async ({ page, load }) => {
  const bar = example('navbar/responsive').replace('"Navbar"', '"Navbar Navbar--sticky"');
  const links = Array.from({ length: 80 }, (_, n) => `<p><a href="#">Link ${n}</a></p>`).join('');
  await load(`${bar}<div>${links}<h2 id="team">Team</h2>${links}</div>`);
  await page.getByRole('link', { name: 'Team' }).click();
  const { top, bottom } = await boxOf(page.locator('.Navbar'));
  expect(top).toBe(0);
  expect((await boxOf(page.locator('#team'))).top).toBeGreaterThanOrEqual(bottom);
  for (let step = 0; step < 4; step++) {
    await page.keyboard.press('Shift+Tab');
    expect((await boxOf(page.locator(':focus'))).top).toBeGreaterThanOrEqual(bottom);
  }
});

test('only a true aria-current marks a link', async ({ page, load }) => {
  const values = ['page', 'true', 'false', 'False', ''];
  await load(values.map((value) => `<a class="Navbar__link" href="#" aria-current="${value}">Link</a>`).join(''));
  const marked = await page
    .getByRole('link')
    .evaluateAll((links) => links.map((link) => getComputedStyle(link).backgroundColor !== 'rgba(0, 0, 0, 0)'));
  expect(marked).toEqual([true, true, false, false, false]);
});

test.describe('to screen readers and on paper', chromiumOnly('accessibility tree or media emulation'), () => {
  test('unfolded links are navigation, and in no dialog', async ({ page, load }) => {
    await load(example('navbar/responsive'));
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const roles = nodes.filter(({ ignored }) => !ignored).map(({ role }) => role.value);
    expect(roles).toContain('navigation');
    expect(roles).not.toContain('dialog');
  });

  test('forced colours underline the current link', async ({ page, load }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    await load(example('navbar/simple'));
    await expect(page.getByText('Guides')).toHaveCSS('text-decoration-line', 'underline');
    await expect(page.getByText('Reference')).toHaveCSS('text-decoration-line', 'none');
  });
});

test.describe('with script off', chromiumOnly('way to turn script off'), () => {
  test.use({ javaScriptEnabled: false, viewport: PHONE });

  test('a phone shows the links in place of the button', async ({ page, load }) => {
    await load(example('navbar/responsive'));
    await expect(page.getByRole('button')).toHaveCount(0);
    await expect(page.getByRole('link', { name: 'Reports' })).toBeInViewport({ ratio: 1 });
  });
});
