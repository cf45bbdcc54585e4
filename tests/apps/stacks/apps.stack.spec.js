// What all three apps do alike.
import { readFileSync } from 'node:fs';
import { expectAccessible } from '../../support/fixtures.js';
import { arrive, button, expect, expectFitsWidth, fillEvent, test } from './apps.js';

/** The event of each app's sample data that has every field filled. */
const FULL = 61;

const columns = {
  tables: { events: 'events', talks: 'talks' },
  lists: [],
  topicsOf: (_app, event) => JSON.parse(event.topics),
  posterOf: (_app, event) => [event.poster_name, event.poster_data],
};

const STACKS = {
  Django: {
    stack: 'django',
    tables: { events: 'events_event', talks: 'events_talk' },
    lists: ['events_event_topics', 'events_event_fallbacks'],
    topicsOf: (app, { id }) =>
      app
        .rows(`select name from events_topic t join events_event_topics on topic_id = t.id where event_id = ${id}`)
        .map(({ name }) => name),
    posterOf: (app, { poster }) => [poster, readFileSync(`${app.dataDir}/media/${poster}`, 'utf8')],
  },
  'Rails with rails-ujs': { ...columns, stack: 'rails', query: '?turbo=0' },
  'Rails with Turbo': { ...columns, stack: 'rails', query: '?turbo=1' },
  Laravel: { ...columns, stack: 'laravel' },
};

for (const [index, [name, { stack, tables, lists, query = '', ...reads }]] of Object.entries(STACKS).entries()) {
  test.describe(name, () => {
    test.use({ stack });
    const eventsCalled = (app, title) => app.rows(`select * from ${tables.events} where title = '${title}'`);
    const talksOf = (app, { id }) => app.rows(`select subject from ${tables.talks} where event_id = ${id} order by id`);
    const subjects = (page) => page.getByRole('textbox', { name: 'Subject' });

    test('a form is refused, then accepted with its rows and file; rows are then changed', async ({ page, app }) => {
      const title = `<b>Bold</b> & ${name}`;
      await app.open(`/events${query}`);
      await page.getByRole('link', { name: 'New event' }).click();
      await arrive(page, 'New event');
      await expect(page.locator('.ErrorSummary')).toBeHidden();
      for (const subject of ['Opening', 'Dropped', '']) {
        await button(page, 'Add a talk').click();
        await expect(subjects(page).last()).toBeFocused();
        await page.keyboard.type(subject);
      }
      await page.getByLabel('Minutes').last().fill('45');
      await button(page, 'Remove').nth(1).click();
      await button(page, 'Save').click();

      await expect(page.locator('.ErrorSummary')).toBeFocused();
      await expect(subjects(page)).toHaveCount(2);
      const refused = ['Title', 'Contact email', 'Kind', 'On site', 'Seats'].map((label) => page.getByLabel(label));
      for (const field of [...refused, subjects(page).last()]) {
        await expect(field).toHaveAttribute('aria-invalid', 'true');
        await expect(field).toHaveAccessibleDescription(/required|blank|invalid|not|Fill in/);
      }
      await expect(page.getByLabel('Website')).toHaveAccessibleDescription('');
      await expect(subjects(page).first()).not.toHaveAttribute('aria-invalid');
      await expect(page.locator('.ErrorSummary li').last()).toHaveText(/^Row 2\b.*subject/i);
      await expectAccessible(page);
      await expectFitsWidth(page, 360);
      await page.locator('.ErrorSummary').getByRole('link', { name: /seats/i }).click();
      await expect(page.getByLabel('Seats')).toBeFocused();

      await fillEvent(page, title);
      await page.getByRole('textbox', { name: 'Day', exact: true }).fill('2031-03-09');
      await page.getByLabel('Website').fill('https://example.com/');
      await page.getByLabel('Description').fill('All day.');
      for (const label of ['Design', 'Research', 'Published']) await page.getByLabel(label).check();
      await page
        .getByLabel('Poster')
        .setInputFiles({ name: 'poster.txt', mimeType: 'text/plain', buffer: Buffer.from('Come') });
      await subjects(page).last().fill('Closing');
      await button(page, 'Save').dblclick();

      await expect(page.locator('.Toast--success')).toContainText(`Saved ${title}.`);
      const [event, ...doubles] = eventsCalled(app, title);
      expect(doubles).toEqual([]);
      expect(event).toMatchObject({
        email: 'ada@example.com',
        website: 'https://example.com/',
        description: 'All day.',
      });
      expect(event).toMatchObject({ kind: 'workshop', place: 'onsite', seats: 12, published: 1 });
      // Laravel adds a time to each date that it casts.
      expect(event.day).toMatch(/^2031-03-09( 00:00:00)?$/);
      expect(reads.topicsOf(app, event)).toEqual(['Design', 'Research']);
      expect(reads.posterOf(app, event)).toEqual(['poster.txt', 'Come']);
      expect(talksOf(app, event)).toEqual([{ subject: 'Opening' }, { subject: 'Closing' }]);

      await page.getByRole('link', { name: 'Edit' }).click();
      await arrive(page, 'Edit event');
      await subjects(page).first().clear();
      await button(page, 'Remove').first().click();
      await button(page, 'Add a talk').click();
      await subjects(page).last().fill('Party');
      await button(page, 'Save').click();
      await expect(page.getByRole('heading', { name: title })).toBeVisible();
      expect(talksOf(app, event)).toEqual([{ subject: 'Closing' }, { subject: 'Party' }]);
    });

    for (const [locale, save] of [
      ['en-US', 'Save'],
      ['de-DE', stack === 'django' ? 'Speichern' : 'Save'],
    ]) {
      test.describe(() => {
        test.use({ locale, timezoneId: 'America/Denver' });

        test(`${locale}: a record with every kind of field is saved untouched, and nothing has changed`, async ({
          page,
          app,
        }) => {
          const stored = () => [
            ...app.rows(`select * from ${tables.events} where id = ${FULL}`),
            // Laravel's app stores its talks anew.
            app.rows(`select * from ${tables.talks} where event_id = ${FULL}`).map((talk) => ({ ...talk, id: 0 })),
            ...lists.map((table) => app.rows(`select * from ${table} where event_id = ${FULL}`)),
          ];
          const before = stored();
          expect(Object.entries(before[0]).filter(([, value]) => value === null || value === '')).toEqual([]);
          await app.open(`/events/${FULL}/edit${query}`);
          for (const part of [
            '.SelectBox--chips',
            '[name*=floor] + .SelectTrigger',
            '.DatePicker__toggle',
            '.FileDrop',
          ]) {
            await expect(page.locator(part).first()).toBeVisible();
          }
          for (const opener of await page.locator('.SelectTrigger, .DatePicker__toggle').all()) {
            await opener.press('Enter');
            await expect(opener).toHaveAttribute('aria-expanded', 'true');
            await page.keyboard.press('Escape');
            await expect(opener).toHaveAttribute('aria-expanded', 'false');
          }
          await button(page, save).click();
          await expect(page.locator('.Toast--success')).toContainText('Spring "R&D" <days>');
          expect(stored()).toEqual(before);
        });
      });
    }

    test('a message of failure waits to be read', async ({ page, app }) => {
      await app.open(`/events/${FULL}${query}`);
      await button(page, 'Delete').click();
      await button(page.getByRole('alertdialog'), 'OK').click();
      const toast = page.locator('.ToastStack .Toast--danger');
      await expect(toast).toContainText('A published event cannot be deleted.');
      await expect(toast).toHaveAttribute('data-x-duration', '0');
    });

    test('pages turn; a modal form is refused and accepted; a delete is confirmed', async ({ page, app }) => {
      await app.open(`/events${query}`);
      await app.open('/events?kind=meetup');
      const pages = page.getByRole('navigation', { name: 'Pages' });
      await pages.getByRole('link', { name: 'Next' }).click();
      await expect(pages.locator('[aria-current=page]')).toHaveText('2');
      await pages.getByRole('link', { name: '3', exact: true }).click();
      await expect(pages.locator('[aria-current=page]')).toHaveText('3');
      await expect(page).toHaveURL(/kind=meetup/);
      await expectAccessible(page);
      await app.open('/events?kind=conference');
      await expect(page.locator('tbody tr')).toHaveCount(1);
      await expect(pages).toHaveCount(0);

      const title = `<i>Renamed</i> in ${name}`;
      await app.open(`/events/${index + 1}`);
      await button(page, 'Rename').click();
      const modal = page.getByRole('dialog', { name: 'Rename event' });
      const field = modal.getByLabel('Title');
      await field.clear();
      await button(modal, 'Save').click();
      await expect(field).toHaveAccessibleDescription(/required|blank|Fill in/);
      await expect(field).toBeFocused();
      await page.keyboard.press('Escape');
      await button(page, 'Keep editing').click();
      await field.fill(title);
      await field.press('Enter');
      await expect(page.locator('.Toast--success')).toContainText(`Saved ${title}.`);

      await arrive(page, title);
      await button(page, 'Delete').click();
      const question = page.getByRole('alertdialog');
      await expect(question).toContainText(`Delete ${title}?`);
      await button(question, 'Cancel').click();
      await expect(question).toBeHidden();
      expect(eventsCalled(app, title)).toMatchObject([{ id: index + 1 }]);
      await button(page, 'Delete').click();
      await button(question, 'OK').click();
      await expect(page.locator('.Toast--success')).toContainText(`Deleted ${title}.`);
      expect(eventsCalled(app, title)).toEqual([]);
    });
  });
}
