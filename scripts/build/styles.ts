import { basename, dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import autoprefixer from 'autoprefixer';
import { transform } from 'esbuild';
import postcss, { type AcceptedPlugin } from 'postcss';
import * as sass from 'sass';
import { listComponents } from './blocks.js';
import { write } from './files.js';
import { includeScopeElement } from './scope.js';

const TARGET = ['chrome114', 'firefox125', 'safari17'];

const failOnWarning: sass.Logger = {
  warn(message, { stack }) {
    throw new Error(`${message}\n${stack ?? ''}`);
  },
};

const SASS = { charset: false, logger: failOnWarning };

const writeWithMap = async (path: string, css: string, map: string): Promise<void> => {
  await write(path, `${css.trimEnd()}\n/*# sourceMappingURL=${basename(path)}.map */\n`);
  await write(`${path}.map`, map);
};

/** Writes `<name>.css` and `<name>.min.css`, each with a map back to the Sass. */
async function buildStylesheet(entry: string, name: string, plugins: AcceptedPlugin[] = []): Promise<void> {
  const path = `dist/${name}.css`;
  const { css, sourceMap } = sass.compile(entry, { ...SASS, sourceMap: true });
  const sources = sourceMap?.sources.map((url) => relative(dirname(path), fileURLToPath(url)).replaceAll(sep, '/'));
  const prefixed = await postcss([...plugins, autoprefixer]).process(css, {
    from: path,
    to: path,
    map: { prev: JSON.stringify({ ...sourceMap, sources }), annotation: false, sourcesContent: false },
  });
  const map = prefixed.map.toString();
  await writeWithMap(path, prefixed.css, map);

  const inlineMap = `/*# sourceMappingURL=data:application/json;base64,${btoa(map)} */`;
  const minified = await transform(prefixed.css + inlineMap, {
    loader: 'css',
    minify: true,
    target: TARGET,
    sourcemap: 'external',
    sourcesContent: false,
  });
  await writeWithMap(`dist/${name}.min.css`, minified.code, minified.map);
}

export const buildStyles = (): Promise<void> => buildStylesheet('scss/index.scss', 'oriel');

export const buildScopedStyles = (): Promise<void> =>
  buildStylesheet('scss/scoped.scss', 'oriel.scoped', [includeScopeElement]);

/** These extend their first member. Each one's file holds them all, or a later file's base would undo an earlier one. */
const FAMILIES = [
  ['Checkbox', 'Radio', 'Switch'],
  ['Input', 'Select', 'Password'],
];

async function buildPart(name: string, folders: string[]): Promise<void> {
  const source = folders.map((folder) => `@use '${folder}';`).join('');
  const compiled = sass.compileString(source, { ...SASS, loadPaths: ['scss'] });
  const { css } = await postcss([autoprefixer]).process(compiled.css, { from: undefined });
  await write(`dist/css/${name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()}.css`, `${css}\n`);
}

/** One file for each component, for picking and mixing without Sass. */
export async function buildStyleParts(): Promise<void> {
  for (const name of ['foundation', 'utilities']) await buildPart(name, [name]);
  for (const name of await listComponents()) {
    const members = FAMILIES.find((family) => family.includes(name)) ?? [name];
    await buildPart(
      name,
      members.map((member) => `components/${member}`),
    );
  }
}
