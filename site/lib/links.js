// Docs link to files in the repository. This turns those links into addresses on the site.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { exampleUrl, idsIn, isExample } from './examples.js';

export const sourcePath = (inputPath) => posix.normalize(inputPath);

export const docUrl = (path) => `/${path.replace(/(\/README|\/index)?\.md$/, '')}/`;

/** The file in the repository that a link in `docPath` names. */
export const linkedPath = (docPath, href) => posix.join(posix.dirname(docPath), decodeURI(href));

/** The examples that a doc links to, in order. */
export function examplesOf(docPath) {
  const links = readFileSync(docPath, 'utf8').match(/(?<=\]\()[^)]+\.html(?=\))/g) ?? [];
  return links.map((href) => linkedPath(docPath, href)).filter(isExample);
}

/** A heading keeps the anchor that it has in the repository, unless an example on its page needs that id. */
export function anchorOf(docPath, slug) {
  return examplesOf(docPath).flatMap(idsIn).includes(slug) ? `${slug}-section` : slug;
}

/** Gives `null` for a file that the site does not hold. A link to no file at all stays, for the tests to find. */
export function siteUrl(docPath, href) {
  if (/^([a-z]+:|\/)/i.test(href)) return href;
  const [file, hash] = href.split('#');
  const path = file ? linkedPath(docPath, file) : docPath;
  if (!existsSync(path)) return href;
  if (/^docs\/.*\.md$/.test(path)) return (file && docUrl(path)) + (hash ? `#${anchorOf(path, hash)}` : '');
  if (path === 'README.md') return '/';
  if (/^site\/theme-builder\/?$/.test(path)) return '/theme-builder/';
  if (isExample(path)) return exampleUrl(path);
  return /^(llms\.txt$|(docs|dist|examples)\/)/.test(path) && statSync(path).isFile() ? `/${path}` : null;
}
