import { readdirSync, readFileSync } from 'node:fs';
import { computedStyles, differences, fragments } from '../scoped/styles.js';
import { expect, test } from '../../support/fixtures.js';
import { compile, serveCss } from './compile.js';

const links = (...names) => names.map((name) => `<link rel="stylesheet" href="/dist/css/${name}.css">`).join('');

const parts = readdirSync('dist/css').map((file) => file.replace('.css', ''));

async function stylesOf({ page, load }, markup, options) {
  await load(markup, { script: '', ...options });
  return computedStyles(page, 'body, main *');
}

test('the parts give what the whole stylesheet gives, in either order', async ({ page, load }) => {
  const markup = fragments('alert', 'button', 'card', 'forms', 'menu', 'password', 'select', 'tag');
  const components = parts.filter((name) => !['foundation', 'icon', 'utilities'].includes(name));
  const whole = await stylesOf({ page, load }, markup);
  for (const order of [components, components.toReversed()]) {
    const head = links('foundation', 'icon', ...order, 'utilities');
    expect(differences(whole, await stylesOf({ page, load }, markup, { styles: '', head }))).toEqual([]);
  }
});

test('one component needs only the foundation, in CSS and in Sass', async ({ page, load, server }) => {
  const markup = '<button class="Button Button--primary">Save</button>';
  const { css, warnings } = compile(`@use 'pkg:oriel-ui/settings' with ($duration: 160ms);
    @use 'pkg:oriel-ui/foundation'; @use 'pkg:oriel-ui/components/Button';`);
  expect(warnings).toEqual([]);
  expect(css).not.toContain('.Modal');
  const whole = await stylesOf({ page, load }, markup);
  for (const options of [{ styles: '', head: links('foundation', 'button') }, { styles: serveCss(server, css) }]) {
    expect(differences(whole, await stylesOf({ page, load }, markup, options))).toEqual([]);
  }
});

test('only the foundation declares the themes', () => {
  const declaresThemes = (name) => readFileSync(`dist/css/${name}.css`, 'utf8').includes('--x-color-backdrop:');
  expect(parts.filter(declaresThemes)).toEqual(['foundation']);
});

test('every stylesheet is ASCII with no byte-order mark or @charset, so it can be concatenated', () => {
  const files = readdirSync('dist', { recursive: true }).filter((path) => path.endsWith('.css'));
  expect(files).toContain('oriel.scoped.min.css');
  const texts = [...files.map((path) => readFileSync(`dist/${path}`, 'utf8')), compile(`@use 'pkg:oriel-ui';`).css];
  for (const text of texts) expect(text.match(/[^\n -~]|@charset/)?.[0]).toBeUndefined();
});

test('settings and tools emit no CSS', () => {
  expect(compile(`@use 'pkg:oriel-ui/settings'; @use 'pkg:oriel-ui/tools';`)).toEqual({ css: '', warnings: [] });
});
