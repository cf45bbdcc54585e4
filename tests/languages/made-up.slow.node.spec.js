// Every example, under a language that has no Latin letter and arrives after all is drawn. Any Latin word that the
// example's own markup lacks is Oriel's English.
import { readFileSync } from 'node:fs';
import { examples } from '../support/examples.js';
import { expect, settled, test } from '../support/fixtures.js';
import { ENGLISH, placeholdersOf } from './english.js';

const MADE_UP = {};
for (const [plugin, key, text] of ENGLISH)
  (MADE_UP[plugin] ??= {})[key] = `λέξη ${placeholdersOf(text).join(' ')}`.trim();

const OPENERS = 'button, [role=combobox], [data-x-toggle], [data-x-confirm], [data-x-tooltip]';
const MOST_OPENED = 3;

/** Symbols of units, which Greek writes in Latin letters too. */
const UNITS = ['kB', 'MB', 'byte'];

/** Runs in the page. What a person can see or hear, now or when its popup opens. */
function readWords() {
  const attributes = [
    'aria-label',
    'aria-description',
    'aria-roledescription',
    'title',
    'placeholder',
    'alt',
    'data-x-copy-status',
  ];
  const texts = [...document.body.querySelectorAll('*:not(script, style)')].flatMap((element) => [
    ...attributes.map((name) => element.getAttribute(name)),
    ...[...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data),
    element.validity?.customError ? element.validationMessage : '',
  ]);
  return [...new Set(texts.join(' ').match(/\p{Script=Latin}{2,}/gu))];
}

function addLanguage(strings) {
  // An example's own language would keep the made-up one away.
  for (const part of document.body.querySelectorAll('[lang]')) part.removeAttribute('lang');
  globalThis[Symbol.for('oriel')].languages.set('el', strings);
  dispatchEvent(new Event('language.oriel'));
  // The page must stay, and examples' own scripts speak English.
  document.addEventListener('submit', (event) => event.preventDefault());
  document.addEventListener('click', (event) => event.target.closest('a') && event.preventDefault());
}

for (const name of examples) {
  const html = readFileSync(`examples/${name}.html`, 'utf8').replace(/<script\b.*?<\/script>/gs, '');
  if (/^<!doctype/i.test(html) || !/data-x-(?!theme)|toggle-password|"Toast|FileDrop|ErrorSummary/.test(html)) continue;

  test(`${name} shows and says no English`, async ({ page, load, warnings }) => {
    await load(html, { head: '<script>document.documentElement.lang = "el"</script>' });
    await page.evaluate(addLanguage, MADE_UP);
    const own = html.replace(/ (class|id|href)="[^"]*"|[\w-]+=|<\/?[\w-]+/g, ' ').match(/\p{Script=Latin}{2,}/gu);
    const isEnglish = (word) => !own.includes(word) && !UNITS.includes(word);
    const expectNoEnglish = async (when) =>
      expect((await page.evaluate(readWords)).filter(isEnglish), when).toEqual([]);
    await expectNoEnglish('as drawn before the language came');

    for (const opener of (await page.locator(OPENERS).elementHandles()).slice(0, MOST_OPENED)) {
      if (!(await opener.isVisible())) continue;
      await opener.press('Enter');
      await settled(page);
      await expectNoEnglish('opened');
      await page.keyboard.press('Escape');
    }
    // Examples that fetch from a server find none here.
    expect(warnings.splice(0).filter((warning) => !warning.startsWith('Oriel source'))).toEqual([]);
  });
}
