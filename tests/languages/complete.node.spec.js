import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from '@playwright/test';
import { ENGLISH, placeholdersOf } from './english.js';

const TAGS = 'ar cs da de es fi fr he hi id it ja ko nb nl pl pt pt-BR ru sv tr uk vi zh-Hans zh-Hant'.split(' ');

/** Words that some languages share with English. */
const SHARED = ['OK', '{label}: {message}', 'Submenu'];

test('every language has every string, with the same placeholders, and runs without a DOM', () => {
  const files = readdirSync('dist/locales').filter((name) => name.endsWith('.js'));
  expect(files.sort()).toEqual(TAGS.map((tag) => `${tag}.js`).sort());
  expect(ENGLISH.length).toBeGreaterThan(50);
  const expected = Object.fromEntries(ENGLISH.map(([plugin, key, text]) => [`${plugin}.${key}`, placeholdersOf(text)]));
  for (const tag of TAGS) {
    const source = readFileSync(`dist/locales/${tag}.js`, 'utf8');
    const strings = JSON.parse(
      runInNewContext(`${source}; JSON.stringify(globalThis[Symbol.for('oriel')].languages.get('${tag}'))`),
    );
    const rows = Object.entries(strings).flatMap(([plugin, own]) =>
      Object.entries(own).map(([key, text]) => [`${plugin}.${key}`, placeholdersOf(text)]),
    );
    expect(Object.fromEntries(rows), tag).toEqual(expected);
    const untranslated = ENGLISH.filter(
      ([plugin, key, text]) => strings[plugin][key] === text && !SHARED.includes(text),
    );
    expect(untranslated, tag).toEqual([]);
  }
});
