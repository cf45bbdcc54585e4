import { readdir } from 'node:fs/promises';
import { basename, dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import autoprefixer from 'autoprefixer';
import { transform } from 'esbuild';
import postcss, { type AcceptedPlugin } from 'postcss';
import * as sass from 'sass';
import { write } from './files.js';
import { includeScopeElement } from './scope.js';

const TARGET = ['chrome114', 'firefox125', 'safari17'];

const failOnWarning: sass.Logger = {
  warn(message, { stack }) {
    throw new Error(`${message}\n${stack ?? ''}`);
  },
};

const compile = (entry: string, sourceMap = false): sass.CompileResult =>
  sass.compile(entry, { charset: false, logger: failOnWarning, sourceMap });

const writeWithMap = async (path: string, css: string, map: string): Promise<void> => {
  await write(path, `${css.trimEnd()}\n/*# sourceMappingURL=${basename(path)}.map */\n`);
  await write(`${path}.map`, map);
};

/** Writes `<name>.css` and `<name>.min.css`, each with a map back to the Sass. */
export async function buildStylesheet(entry: string, name: string, plugins: AcceptedPlugin[] = []): Promise<void> {
  const path = `dist/${name}.css`;
  const { css, sourceMap } = compile(entry, true);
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

/** One file for each component, for picking and mixing without Sass. */
export async function buildStyleParts(): Promise<void> {
  const components = (await readdir('scss/components')).filter((name) => /^[A-Z]/.test(name));
  for (const folder of ['foundation', 'utilities', ...components.map((name) => `components/${name}`)]) {
    const name = basename(folder)
      .replace(/(?<=.)[A-Z]/g, '-$&')
      .toLowerCase();
    const { css } = await postcss([autoprefixer]).process(compile(`scss/${folder}/_index.scss`).css, {
      from: undefined,
    });
    await write(`dist/css/${name}.css`, `${css}\n`);
  }
}
