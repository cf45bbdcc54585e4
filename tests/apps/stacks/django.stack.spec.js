import { readFileSync } from 'node:fs';
import { boxOf, expectAccessible } from '../../support/fixtures.js';
import { arrive, button, expect, expectFitsWidth, fillEvent, test } from './apps.js';

test.use({ stack: 'django' });

test('a wrong password is refused, and signing out leads back to the sign-in page', async ({ page, app }) => {
  await app.open('/events');
  await button(page, 'Sign out').click();
  await arrive(page, 'Sign in');
  await page.getByLabel('Username').fill('demo');
  await page.locator('[name=password]').fill('wrong');
  await button(page, 'Show password').click();
  await button(page, 'Sign in').click();
  await expect(page.getByText('Please enter a correct username and password.')).toBeVisible();
  await expectFitsWidth(page, 360);
  await expectAccessible(page);
});

test('manifest storage serves the lazy loader, whose packs load once', async ({ page, app }) => {
  await app.open('/events');
  const scripts = [];
  page.on('response', (response) => /\/oriel\/.*\.js$/.test(response.url()) && scripts.push(response.url()));
  await app.open('/events/new');
  await button(page, 'Add a talk').click();
  await expect(page.locator('.RepeaterRow .DatePicker__toggle')).toHaveCount(1);
  expect(scripts[0]).toMatch(/\/oriel\.auto\.[0-9a-f]{12}\.js$/);
  expect(scripts.length).toBeGreaterThan(1);
  expect(scripts.slice(1).filter((url) => !url.includes('/chunks/'))).toEqual([]);
  expect(new Set(scripts).size).toBe(scripts.length);
});

test('the filter, the order and the page keep each other', async ({ page, app }) => {
  await app.open('/events');
  const first = page.locator('tbody td').first();
  await page.getByRole('link', { name: 'Day', exact: true }).click();
  await expect(page.locator('[aria-sort=ascending]')).toHaveText('Day');
  await page.getByLabel('Kind').selectOption('workshop');
  await page.locator('[name=after]').fill('2030-06-01');
  await button(page, 'Filter').click();
  await expect(first).toHaveText('Workshop 22');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(first).toHaveText('Workshop 38');
  await expect(page.locator('[name=after]')).toHaveValue('2030-06-01');
  await page.getByRole('link', { name: 'Day', exact: true }).click();
  await expect(page).toHaveURL(/kind=workshop&after=2030-06-01&sort=-day$/);
});

for (const [version, path] of Object.entries({ 2: 'htmx.org', 4: 'htmx4' })) {
  test.describe(`htmx ${version}`, () => {
    test.use({ freshTab: true });
    test.beforeEach(({ page }) =>
      page.route('**/htmx.min.*', (route) =>
        route.fulfill({ contentType: 'text/javascript', body: readFileSync(`node_modules/${path}/dist/htmx.min.js`) }),
      ),
    );

    test('a modal form has its own labels, is refused, shows failures, and saves', async ({ page, app, warnings }) => {
      const id = 9 + Number(version);
      await app.open(`/events?title=Meetup+${id}`);
      await page.getByRole('link', { name: 'Rename' }).click();
      const modal = page.getByRole('dialog', { name: 'Rename event' });
      const field = modal.getByRole('textbox');
      await field.clear();
      await field.press('Enter');
      await expect(field).toHaveAccessibleDescription(/This field is required/);
      await field.blur();
      await modal.getByText('Title').click();
      await page.keyboard.type(`Renamed ${id}`);

      await page.route('**/rename', (route) => route.fulfill({ status: 500, body: 'Server Error' }), { times: 1 });
      await button(modal, 'Save').click();
      await expect(modal.getByRole('alert')).toHaveText(/could not be saved/);
      await expect(field).toHaveValue(`Renamed ${id}`);
      expect(warnings.splice(0)).toEqual([expect.stringMatching(/^500 /)]);

      await button(modal, 'Save').click();
      await expect(page.locator('.Toast--success')).toContainText(`Saved Renamed ${id}.`);
      await expect(page).toHaveURL(/title=Meetup/);
      expect(app.rows(`select title from events_event where id = ${id}`)).toEqual([{ title: `Renamed ${id}` }]);
    });

    test('once the session has ended, a modal keeps what was typed and a link leads to the sign-in page', async ({
      page,
      app,
    }) => {
      await app.open('/events');
      const link = page.getByRole('link', { name: 'Rename' }).first();
      await link.click();
      const modal = page.getByRole('dialog');
      await modal.getByRole('textbox').fill('Late');
      await page.context().clearCookies({ name: 'sessionid' });
      await button(modal, 'Save').click();
      await expect(modal.getByRole('alert')).toBeVisible();
      await expect(modal.getByRole('textbox')).toHaveValue('Late');
      await button(modal, 'Cancel').click();
      await button(page, 'Discard').click();
      await link.click();
      await arrive(page, 'Sign in');
    });
  });
}

test('a formset as a table is level with its errors, and stacks on a phone', async ({ page, app }) => {
  await app.open('/events/61/edit');
  await page.getByRole('textbox', { name: 'Subject' }).first().clear();
  await button(page, 'Save').click();
  await expect(page.locator('.ErrorSummary li')).toHaveText('Row 1, Subject: This field is required.');
  const boxes = async () => Promise.all((await page.locator('tbody tr').first().locator('.Input').all()).map(boxOf));
  expect((await boxes()).map(({ top }, _, [first]) => top - first.top)).toEqual([0, 0, 0]);
  await expectFitsWidth(page, 360);
  expect(Math.min(...(await boxes()).map(({ width }) => width))).toBeGreaterThan(200);
  await expect(page.locator('tbody label', { hasText: 'Minutes' }).first()).toHaveCSS('position', 'static');
});

test('a formset without DELETE takes rows that were renumbered', async ({ page, app }) => {
  await app.open('/guests');
  await page.getByLabel('Name').fill('Ada');
  for (const name of ['Ben', 'Cy', 'Di']) {
    await button(page, 'Add a row').click();
    await page.keyboard.type(name);
  }
  await button(page, 'Remove').nth(2).click();
  await button(page, 'Remove').first().click();
  await button(page, 'Save').click();
  await expect(page.locator('.Toast--informative')).toContainText('Guests added: 2.');
  expect(app.rows('select name from events_guest order by id')).toEqual([{ name: 'Ben' }, { name: 'Di' }]);
});

test("a stored file's error is its input's, and it can be cleared", async ({ page, app }) => {
  const upload = (text) => ({ name: 'flyer.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  const file = page.locator('[type=file]');
  await app.open('/events/new');
  await fillEvent(page, 'With a flyer');
  await page.locator('[name=day]').fill('2029-01-01');
  await file.setInputFiles(upload('Come'));
  await button(page, 'Save').click();
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page.getByRole('link', { name: 'flyer.txt' })).toBeVisible();
  await file.setInputFiles(upload(''));
  await button(page, 'Save').click();
  await expect(file).toHaveAccessibleDescription('The submitted file is empty.');
  await expect(page.locator('.ErrorSummary li')).toHaveText('Poster: The submitted file is empty.');
  await page.getByRole('checkbox', { name: 'Clear' }).check();
  await button(page, 'Save').click();
  await expect(page.locator('.Toast--success')).toBeVisible();
  expect(app.rows("select poster from events_event where title = 'With a flyer'")).toEqual([{ poster: '' }]);
});

test('a select searches a large table, scrolls to a second page, and Django stores the choice', async ({
  page,
  app,
}) => {
  await app.open('/events/10/edit');
  await expect(page.locator('[name=venue] option')).toHaveCount(1);
  await page.getByRole('combobox', { name: 'Venue' }).click();
  const option = (name) => page.getByRole('listbox').getByRole('option', { name, exact: true });
  await expect(option('Hall 1')).toBeVisible();
  await page.keyboard.type('studio');
  await expect(option('Studio 1')).toBeVisible();
  await expect(option('Studio 21')).toHaveCount(0);

  const secondPage = page.waitForResponse((response) => /q=studio&page=2/.test(response.url()));
  await option('Studio 1').hover();
  await page.mouse.wheel(0, 1000);
  await secondPage;
  await option('Studio 21').click();
  await button(page, 'Save').click();
  await expect(page.locator('.Toast--success')).toBeVisible();
  const stored = 'select name from events_event e join events_venue v on venue_id = v.id where e.id = 10';
  expect(app.rows(stored)).toEqual([{ name: 'Studio 21' }]);
});
