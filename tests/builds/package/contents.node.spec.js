import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from '@playwright/test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { filesIn, isWholePage } from '../../../site/lib/examples.js';
import { examplesOf } from '../../../site/lib/links.js';
import { pack, remove, temporaryFolder } from './project.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const manifest = readJson('package.json');

test.describe('the tarball', () => {
  test.describe.configure({ mode: 'default' });
  let folder, tarball;

  test.beforeAll(() => {
    folder = temporaryFolder();
    [tarball] = pack(folder, '.');
  });

  test.afterAll(() => remove(folder));

  test('holds the build, its sources, the manual and the notices, and nothing else', () => {
    const tops = new Set(tarball.files.map((path) => path.split('/')[0]));
    tops.delete('README.md');
    expect(tops).toEqual(
      new Set([
        'LICENSE',
        'THIRD-PARTY-NOTICES.md',
        'dist',
        'docs',
        'examples',
        'llms.txt',
        'package.json',
        'scss',
        'src',
      ]),
    );
    for (const field of ['main', 'types', 'sass', 'style', 'unpkg', 'jsdelivr']) {
      expect(tarball.files, field).toContain(manifest[field].slice('./'.length));
    }
  });

  test('holds all that llms.txt links to, and the examples that those pages show', () => {
    const linksIn = (path) => readFileSync(path, 'utf8').match(/(?<=^(- |\[Example:)[^\]]*\]\()[^)]+/gm) ?? [];
    const pages = linksIn('llms.txt');
    const examples = pages.flatMap((page) =>
      linksIn(page)
        .filter((link) => link.endsWith('.html'))
        .map((link) => posix.join(page, '..', link)),
    );
    expect(examples.length).toBeGreaterThan(pages.length);
    expect([...pages, ...examples].filter((path) => !tarball.files.includes(path))).toEqual([]);
  });

  test('has modules and types that import only what it depends on', () => {
    const imported = tarball.files
      .filter((path) => /^dist\/esm\/.*\.(js|ts)$/.test(path))
      .flatMap((path) => readFileSync(path, 'utf8').match(/(?<=(from |import\()["'])[^."'][^"']*/g) ?? []);
    expect(new Set(imported)).toEqual(new Set(Object.keys(manifest.dependencies)));
  });

  test('passes publint', async () => {
    const bytes = new Uint8Array(readFileSync(tarball.path)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball: bytes }, level: 'warning', strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('has types that resolve for every module', () => {
    const modules = Object.keys(manifest.exports).filter((entry) => manifest.exports[entry].types);
    const args = [tarball.path, '--profile', 'esm-only', '--no-definitely-typed', '--entrypoints', ...modules];
    const attw = spawnSync(process.execPath, ['node_modules/@arethetypeswrong/cli/dist/index.js', ...args]);
    expect(attw.status, `${attw.stdout}${attw.stderr}`).toBe(0);
  });
});

test('the notices hold the current licence of everything bundled', () => {
  const notices = readFileSync('THIRD-PARTY-NOTICES.md', 'utf8');
  for (const name of [...Object.keys(manifest.dependencies), 'lucide-static']) {
    expect(notices, name).toContain(readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim());
  }
});

test('the lockfile holds no download addresses', () => {
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});

test('every integrity hash is that of its file', () => {
  const hashes = readJson('dist/integrity.json');
  expect(Object.keys(hashes)).toEqual(expect.arrayContaining(['oriel.min.css', 'oriel.min.js', 'oriel.debug.js']));
  for (const [file, hash] of Object.entries(hashes)) {
    const digest = createHash('sha384').update(readFileSync(`dist/${file}`));
    expect(hash, file).toBe(`sha384-${digest.digest('base64')}`);
  }
});

test('the editor data describes every attribute, with the values that the schemas allow', () => {
  const { globalAttributes } = readJson('dist/oriel.html-data.json');
  const attribute = (name) => globalAttributes.find((each) => each.name === name);
  const valuesOf = (name) => attribute(name).values?.map((value) => value.name);

  expect(attribute('data-x-close-on-escape').description.value).toContain('Default: `true`');
  expect(valuesOf('data-x-close-on-escape')).toEqual(['false', 'true']);
  expect(valuesOf('data-x-trigger')).toEqual(['click', 'hover', 'manual']);
  expect(valuesOf('data-x-placement')).toHaveLength(12);
  expect(valuesOf('data-x-offset')).toBeUndefined();
  expect(valuesOf('data-x-toggle')).toEqual(expect.arrayContaining(['modal', 'tooltip', 'menu', 'tabs', 'theme']));
  expect(attribute('data-oriel-named')).toBeUndefined();
  const undescribed = globalAttributes.filter(({ description }) => !description.value).map(({ name }) => name);
  expect(undescribed, 'attributes that no page of the manual describes').toEqual([]);
});

test("the one-file reference has every component's examples, and every attribute that takes no words", () => {
  const reference = readFileSync('dist/llms-full.txt', 'utf8');
  const pages = filesIn('docs/components', '.md');
  const fragments = pages.flatMap(examplesOf).filter((path) => !isWholePage(readFileSync(path, 'utf8')));
  expect(fragments.length).toBeGreaterThan(pages.length);
  expect(fragments.filter((path) => !reference.includes(readFileSync(path, 'utf8').trim()))).toEqual([]);

  const { globalAttributes } = readJson('dist/oriel.html-data.json');
  const missing = globalAttributes.filter(({ name }) => !new RegExp(`${name}(?![\\w-])`).test(reference));
  expect(missing.filter(({ description }) => !description.value.includes(': words.')).map(({ name }) => name)).toEqual(
    [],
  );
});
