import { example, expect, recordEvents, test } from '../../support/fixtures.js';

const alert = example('alert/dismissible');

test('dismissing by keyboard removes the alert and focuses the next control', async ({ page, load }) => {
  await load(
    `<a href="#">Before</a>${alert}<button disabled>Off</button><button hidden>Gone</button><button>After</button>`,
  );
  const events = await recordEvents(page, 'alert');
  await page.getByRole('button', { name: 'Dismiss' }).press('Enter');
  await expect(page.locator('.Alert')).toHaveCount(0);
  await expect(page.getByText('After')).toBeFocused();
  expect(await events()).toEqual(['hide', 'hidden']);
});

test('with nothing after it, the control before takes the focus', async ({ page, load }) => {
  await load(`<a href="#">First</a><a href="#">Before</a>${alert}`);
  await page.getByRole('button').press('Enter');
  await expect(page.getByText('Before')).toBeFocused();
});

test('with no control at all, its container takes the focus', async ({ page, load }) => {
  await load(`${alert}<p>Text</p>`);
  await page.getByRole('button').press('Enter');
  await expect(page.locator('main')).toBeFocused();
});

test('data-x-target removes any element, and a button without a type submits nothing', async ({
  page,
  load,
  server,
}) => {
  await load(
    '<p id="banner">Banner</p><form method="post"><button data-x-dismiss="alert" data-x-target="#banner">Hide</button></form>',
  );
  await page.click('button');
  await expect(page.locator('#banner')).toHaveCount(0);
  await expect(page.locator('button')).toBeFocused();
  expect(server.requests.map(({ method }) => method)).toEqual(['GET']);
});

test('preventing hide.alert keeps it', async ({ page, load }) => {
  await load(alert);
  const events = await recordEvents(page, 'alert');
  await page.evaluate(() => document.addEventListener('hide.alert', (event) => event.preventDefault()));
  await page.click('button');
  expect(await events()).toEqual(['hide']);
  await expect(page.locator('.Alert')).toBeVisible();
});
