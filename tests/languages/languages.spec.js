import { example, expect, test } from '../support/fixtures.js';
import { LAZY, STRICT_POLICY } from '../support/server.js';
import { serveBundle } from '../support/ways-in.js';

const script = (path) => `<script src="/dist/${path}.js" defer></script>`;
const toggleIn = (lang, attributes = '') =>
  `<p lang="${lang}"><toggle-password ${attributes}><input type="password" aria-label="Secret"></toggle-password></p>`;
const expectNames = (page, names) =>
  expect
    .poll(() =>
      page.locator('button').evaluateAll((all) => all.map(({ ariaLabel, innerText }) => ariaLabel ?? innerText.trim())),
    )
    .toEqual(names);

test('the script of a language works before and after the whole script, and in a bundle', async ({
  page,
  load,
  server,
}) => {
  const bundle = serveBundle(server, `import 'oriel-ui/auto'; import 'oriel-ui/locales/de';`);
  for (const options of [
    { script: null, head: script('locales/de') + script('oriel.min') },
    { head: script('locales/de') },
    { script: bundle },
  ]) {
    await load(toggleIn('de'), options);
    await expectNames(page, ['Passwort anzeigen']);
  }
});

test('the loader fetches the languages that plugins need, once, and falls back by region and script', async ({
  page,
  load,
}) => {
  const fetched = [];
  page.on('request', (request) => request.url().includes('/locales/') && fetched.push(request.url().split('/').at(-1)));
  const langs = ['de-AT', 'de_CH', 'zh-TW', 'zh', 'no', 'pt-BR', 'pt-AO', 'en-GB', 'tlh', 'not a tag'];
  await load(`${langs.map((lang) => toggleIn(lang)).join('')}<p lang="fr">Bonjour</p>`, {
    ...LAZY,
    headers: STRICT_POLICY,
  });
  await expectNames(page, [
    ...[
      'Passwort anzeigen',
      'Passwort anzeigen',
      '顯示密碼',
      '显示密码',
      'Vis passord',
      'Mostrar senha',
      'Mostrar palavra-passe',
    ],
    ...Array(3).fill('Show password'),
  ]);
  expect(fetched.sort()).toEqual(['de.js', 'nb.js', 'pt-BR.js', 'pt.js', 'zh-Hans.js', 'zh-Hant.js']);
});

test("the page's settings win over the language, and the element's over both", async ({ page, load }) => {
  const head = `${script('locales/de')}<meta name="oriel-config" content='{"password": {"label": "Kennwort zeigen"}}'>`;
  await load(
    `${toggleIn('de')}${toggleIn('de', 'data-x-label="Zeigen"')}<a lang="de" href="/" data-x-confirm="Sicher?">Los</a>`,
    { head },
  );
  await page.getByRole('link').click();
  await expectNames(page, ['Kennwort zeigen', 'Zeigen', 'OK', 'Abbrechen']);
});

test('a changed lang is followed', async ({ page, load }) => {
  await load(toggleIn('en'), LAZY);
  await expectNames(page, ['Show password']);
  await page.locator('p').evaluate((part) => (part.lang = 'fi'));
  await expectNames(page, ['Näytä salasana']);
});

test('a file that cannot be fetched leaves English, with one warning', async ({ page, load, server, warnings }) => {
  server.add('/dist/locales/de.js', { status: 404 }, { 'content-type': 'text/javascript' });
  await load(toggleIn('de') + toggleIn('de-AT'), LAZY);
  await expectNames(page, ['Show password', 'Show password']);
  await expect.poll(() => warnings.length).toBe(1);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('locales/de.js could not be fetched')]);
});

test('counts and file sizes are written as the language does', async ({ page, load }) => {
  const rows = '<tr><td><input type="checkbox"></td></tr>'.repeat(3);
  await load(
    `<div lang="ar-EG"><table><tr><th><input type="checkbox" data-x-toggle="selectAll" aria-label="All"></th></tr>${rows}</table></div>
    <div lang="de">${example('file-drop/basic')}</div>`,
    { head: script('locales/ar') + script('locales/de') },
  );
  await page.getByLabel('All').check();
  await expect(page.getByRole('status').filter({ hasText: 'المحدد' })).toHaveText('المحدد: ٣');
  await page.setInputFiles('[type=file]', {
    name: 'a.pdf',
    mimeType: 'application/pdf',
    buffer: Buffer.alloc(1_600_000),
  });
  await expect(page.getByRole('listitem')).toContainText(/1,[56]\sMB/);
});

test("the language of a part is fetched ahead of that part's first question", async ({ page, load }) => {
  await load('<p lang="fr"><a href="/" data-x-confirm="Sûr ?">Supprimer</a></p>', LAZY);
  await page.waitForFunction(() => performance.getEntriesByName(new URL('/dist/locales/fr.js', location)).length > 0);
  // The same module, so this waits until it has run.
  await page.evaluate(() => import('/dist/locales/fr.js').then(() => {}));
  await page.getByRole('link').click();
  await expectNames(page, ['OK', 'Annuler']);
});
