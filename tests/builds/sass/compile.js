import { pathToFileURL } from 'node:url';
import * as sass from 'sass';

/** Sass cannot resolve a package from inside it. The package tests cover the real `pkg:` importer. */
const importer = {
  findFileUrl: (url) => (url.startsWith('pkg:oriel-ui') ? pathToFileURL(url.replace('pkg:oriel-ui', 'scss')) : null),
};

/** Compiles Sass that is written as a user writes it. */
export function compile(source) {
  const warnings = [];
  const logger = { warn: (message) => warnings.push(message) };
  return { css: sass.compileString(source, { importers: [importer], logger }).css, warnings };
}

/** The address of a stylesheet on the test server. */
export const serveCss = (server, css, path = '/styles.css') => server.add(path, css, { 'content-type': 'text/css' });
