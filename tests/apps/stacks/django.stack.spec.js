import { expectAccessible } from '../../support/fixtures.js';
import { button, expect, expectFitsWidth, fillEvent, test } from './apps.js';

test.use({ stack: 'django' });

for (const layout of ['p', 'ul', 'table']) {
  test(`as_${layout} with only the class reads each error with its field`, async ({ page, app }) => {
    await app.open(`/plain/${layout}`);
    await page.getByLabel('Website').fill('nowhere at all');
    await page.getByLabel('Published').check();
    await page.locator('[name=day_month]').selectOption('2');
    await page.locator('[name=day_day]').selectOption('31');
    await button(page, 'Save').click();
    await expect(page.getByLabel('Title')).toBeFocused();
    await expect(page.getByText('cannot be published without')).toBeVisible();

    const required = 'This field is required.';
    const descriptions = {
      title: `${required} As it appears on tickets.`,
      email: required,
      website: 'Enter a valid URL.',
      description: '',
      kind: required,
      place_1: `${required} You can change this later.`,
      topics_0: '',
      seats: required,
      day_month: 'Enter a valid date.',
      day_year: 'Enter a valid date.',
      poster: '',
      published: 'Anyone can see a published event.',
    };
    for (const [id, description] of Object.entries(descriptions)) {
      await expect(page.locator(`#id_${id}`), id).toHaveAccessibleDescription(description);
    }
    await expect(page.locator('[aria-invalid=true]')).toHaveCount(10);
    for (const width of [1280, 360]) {
      await expectFitsWidth(page, width);
      await expectAccessible(page);
    }
  });
}

test('manifest storage serves the lazy loader, whose chunks load once', async ({ page, app }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.url()));
  await app.open('/events/new');
  await button(page, 'Add a talk').click();
  await expect(page.locator('.RepeaterRow')).toHaveCount(1);
  expect(scripts[0]).toMatch(/\/oriel\.auto\.[0-9a-f]{12}\.js$/);
  expect(scripts.length).toBeGreaterThan(1);
  expect(scripts.slice(1).filter((url) => !url.includes('/chunks/'))).toEqual([]);
});

test('a formset without DELETE takes rows that were renumbered', async ({ page, app }) => {
  await app.open('/guests');
  const names = page.getByLabel('Name');
  await names.fill('Ada');
  for (const name of ['Ben', 'Cy', 'Di']) {
    await button(page, 'Add a guest').click();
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
  await file.setInputFiles(upload('Come'));
  await button(page, 'Save').click();
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page.getByRole('link', { name: 'flyer.txt' })).toBeVisible();
  await file.setInputFiles(upload(''));
  await button(page, 'Save').click();
  await expect(file).toHaveAccessibleDescription('The submitted file is empty.');
  await expect(page.locator('.ErrorSummary li')).toHaveText('Poster: The submitted file is empty.');
  await app.open(new URL(page.url()).pathname);
  await page.getByLabel('Clear').check();
  await button(page, 'Save').click();
  await expect(page.locator('.Toast--success')).toBeVisible();
  expect(app.rows("select poster from events_event where title = 'With a flyer'")).toEqual([{ poster: '' }]);
});

test("a select searches the admin's autocomplete, scrolls to a second page, and Django stores the choice", async ({
  page,
  app,
}) => {
  await app.open('/events/10/venue');
  await page.getByRole('combobox', { name: 'Venue' }).click();
  const option = (name) => page.getByRole('listbox').getByRole('option', { name, exact: true });
  await expect(option('Hall 1')).toBeVisible();
  await page.keyboard.type('studio');
  await expect(option('Studio 1')).toBeVisible();
  await expect(option('Studio 21')).toHaveCount(0);

  const secondPage = page.waitForResponse((response) => /term=studio&page=2/.test(response.url()));
  await option('Studio 1').hover();
  await page.mouse.wheel(0, 1000);
  await secondPage;
  await option('Studio 21').click();
  await button(page, 'Save').click();
  await expect(page.locator('.Toast--success')).toBeVisible();
  const stored = 'select name from events_event e join events_venue v on venue_id = v.id where e.id = 10';
  expect(app.rows(stored)).toEqual([{ name: 'Studio 21' }]);
});
