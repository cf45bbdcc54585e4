import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';
import { listFiles } from '../../scripts/build/files.ts';
import { classesBehindFlags } from '../../scripts/surface/index.ts';
import { markupNames } from '../../scripts/surface/markup.ts';
import { codeIn, unknownNames } from './mentions.js';

/** Pages about living beside other libraries. Lower-case classes in them are those libraries'. */
const BESIDE_OTHERS = /bootstrap|tailwind|legacy|scoped|adopting/;

const read = (path) => readFileSync(path, 'utf8');

/** A page lists names that are wrong on purpose, or not Oriel's, as `<!-- Not Oriel's: .Button--huge data-x-tagret -->`. */
const declaredForeign = (text) => /<!-- Not Oriel's:([^]*?)-->/.exec(text)?.[1].match(/\S+/g) ?? [];

async function expectOnlyKnownNames(paths, mentionsOf) {
  const known = await markupNames();
  known.classes.push(...classesBehindFlags());
  const unknown = paths.flatMap((path) =>
    unknownNames(mentionsOf(path), known)
      .filter((name) => !declaredForeign(read(path)).includes(name))
      .filter((name) => !(BESIDE_OTHERS.test(path) && /^\.[a-z]/.test(name)))
      .map((name) => `${path}: ${name}`),
  );
  expect(paths.length).toBeGreaterThan(0);
  expect(unknown, 'names that do not exist').toEqual([]);
}

test('examples and the site use only classes, attributes and custom properties that exist', async () => {
  const sources = /\.(html|njk|css|scss|js)$/;
  const paths = [...(await listFiles('examples', sources)), ...(await listFiles('site', sources))];
  const projectOf = (path) => (path.startsWith('site/') ? 'site' : path.split('/', 2).join('/'));
  const stylesOf = (path) => paths.filter((other) => other.endsWith('css') && projectOf(other) === projectOf(path));
  await expectOnlyKnownNames(paths, (path) => ({ code: read(path), styles: stylesOf(path).map(read).join() }));
});

test('the docs name only classes, attributes and custom properties that exist', async () => {
  const paths = [...(await listFiles('docs', /\.md$/)), ...readdirSync('.').filter((name) => name === 'README.md')];
  await expectOnlyKnownNames(paths, (path) => {
    const { spans, ...rest } = codeIn(read(path));
    // Outside the component pages, a lone `--word` is a command's flag.
    return { ...rest, spans: spans.filter((span) => dirname(path) === 'docs/components' || !span.startsWith('--')) };
  });
});

test('each kind of wrong name is found, and right ones pass', () => {
  const known = {
    classes: ['Modal', 'Modal--top', 'is-open'],
    attributes: ['data-x-toggle'],
    customProperties: ['--modal-width', '--x-space-1'],
  };
  const page = (...spans) => codeIn(spans.map((span) => `\`${span}\``).join(' '));
  const right = ['.Modal--top', '--top', '.is-open', 'data-x-toggle', 'data-x-<option>', '--x-space-*', 'Oriel.Theme'];
  expect(unknownNames(page(...right), known)).toEqual([]);
  const wrong = ['.Modal--side', '.is-shut', '--side', 'data-x-togle', '--modal-height', '--x-size-*'];
  expect(unknownNames(page(...wrong), known)).toEqual(wrong);
  const fenced = '```html\n<p class="Modal mine other">\n```\n```css\n.mine { top: var(--x-space-2) }\n```';
  expect(unknownNames(codeIn(fenced), known)).toEqual(['.other', '--x-space-2']);
});
