// The `oriel` app on its own, in a project fresh from `startproject`.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formOf, SUMMARY } from '../../components/form/markup.js';
import { expectAccessible } from '../../support/fixtures.js';
import { arrive, button, expect, expectFitsWidth, test } from './apps.js';
import { FILES, runIn } from './fresh-project.js';

test.use({ stack: 'fresh', locale: 'de-DE' });

test('the guide alone gives a German list and form, which stores what was entered', async ({ page, app }) => {
  const expectFinished = async () => {
    for (const width of [360, 1280]) {
      await expectFitsWidth(page, width);
      await expectAccessible(page);
    }
  };
  runIn(
    app.dataDir,
    `python manage.py shell -c 'Member.objects.bulk_create(
      Member(name=f"Gast {n}", email="g@example.com", city="Bern", joined="2020-01-02") for n in range(10, 35))'`,
  );
  await app.open('/');
  await page.getByRole('link', { name: 'Neues Mitglied' }).click();
  await arrive(page, 'Neues Mitglied');
  await button(page, 'Speichern').click();
  await expect(page.getByRole('group', { name: 'Bitte prüfen Sie diese Felder' })).toBeFocused();
  await expectFinished();

  await page.getByLabel('Name').fill('Ada <b>Müller</b>');
  await page.getByLabel('E-Mail').fill('ada@example.com');
  await page.getByRole('combobox', { name: 'Stadt' }).click();
  await expect(page.getByRole('combobox', { name: 'Suchen' })).toBeFocused();
  await page.keyboard.type('koln');
  await page.keyboard.press('Enter');
  await page.locator('[name=joined]').fill('2027-03-03');
  await page.getByRole('button', { name: /^Datum ändern/ }).click();
  await expect(button(page, 'Heute')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'Bürgen' }).click();
  await page.getByRole('listbox').getByRole('option', { name: 'Gast 11' }).click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Gast 11 entfernen')).toBeVisible();
  await expect(page.locator('.FileDrop')).toHaveText('Datei auswählen oder hier ablegen');
  await button(page, 'Speichern').click();
  await arrive(page, 'Mitglieder');
  await expectFinished();

  const stored = () =>
    app.rows(`select name, city, joined, fee, active, to_member_id as sponsor
      from club_member member join club_member_sponsors on from_member_id = member.id`);
  const ada = { name: 'Ada <b>Müller</b>', city: 'Köln', joined: '2027-03-04', fee: 60, active: 1, sponsor: 2 };
  expect(stored()).toEqual([ada]);
  await page.getByRole('link', { name: 'Eintritt' }).click();
  await page.getByRole('link', { name: 'Weiter' }).click();
  await page.getByRole('link', { name: ada.name }).click();
  await arrive(page, 'Mitglied bearbeiten');
  await button(page, 'Speichern').click();
  await arrive(page, 'Mitglieder');
  expect(stored()).toEqual([ada]);
});

test("the summary names grouped checkboxes by their field's label", async ({ page, app, load }) => {
  const rows = runIn(
    app.dataDir,
    `python manage.py shell --no-imports -c 'from django import forms
class Band(forms.Form):
    instruments = forms.MultipleChoiceField(
        choices={"Wind": {"f": "Flute", "o": "Oboe"}}, widget=forms.CheckboxSelectMultiple)
print(Band({}))'`,
  );
  await load(formOf(SUMMARY + rows));
  await expect(page.locator('.ErrorSummary li')).toHaveText(/^Instruments: /);
  await expect(page.getByRole('group', { name: 'Wind' }).getByRole('checkbox')).toHaveCount(2);
  await expectAccessible(page);
});

test("the app's own tests pass", async ({ app }) => {
  cpSync(`${FILES}/checks`, join(app.dataDir, 'checks'), { recursive: true });
  expect(runIn(app.dataDir, 'python manage.py test checks 2>&1 || true')).toMatch(/^Ran [1-9]\d* tests.*\n+OK$/m);
});

test("the guide's settings for production collect every file", async ({ app }) => {
  const settings = `from config.settings import *\n${readFileSync(`${FILES}/production.py`, 'utf8')}`;
  writeFileSync(join(app.dataDir, 'production.py'), settings);
  runIn(app.dataDir, 'python manage.py collectstatic --no-input --settings production');
  const { paths } = JSON.parse(readFileSync(join(app.dataDir, 'staticfiles/staticfiles.json'), 'utf8'));
  expect(paths['oriel/oriel.auto.js']).toMatch(/^oriel\/oriel\.auto\.\w{12}\.js$/);
});

test('all of its words have a compiled German translation', async ({ app }) => {
  const catalog = 'locale/de/LC_MESSAGES/django';
  runIn(app.dataDir, 'mkdir translating && cp -R oriel/locale oriel/templates* oriel/*.py translating');
  const folder = join(app.dataDir, 'translating');
  runIn(folder, `msgfmt -o - ${catalog}.po | cmp - ${catalog}.mo`);
  runIn(folder, 'django-admin makemessages --locale de');
  expect(runIn(folder, `msgattrib --untranslated ${catalog}.po && msgattrib --only-fuzzy ${catalog}.po`)).toBe('');
});
