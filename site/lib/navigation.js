// Both are derived from the files in docs/: a new page needs no entry anywhere.
import { filesIn } from './examples.js';
import { docUrl } from './links.js';
import { outlineOf } from './markdown.js';

const FIRST_PAGE = 'docs/getting-started.md';
const ORDER = ['Start', 'Components', 'Guides'];

function groupOf(path) {
  if (path === FIRST_PAGE) return 'Start';
  const [, folder, file] = path.split('/');
  return file ? folder[0].toUpperCase() + folder.slice(1) : 'Reference';
}

const docs = () =>
  filesIn('docs', '.md')
    .map((path) => ({ ...outlineOf(path), url: docUrl(path), group: groupOf(path) }))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));

export function navigation() {
  const pages = [...docs(), { title: 'Theme builder', url: '/theme-builder/', group: 'Start' }];
  return [...new Set([...ORDER, ...pages.map(({ group }) => group)])].map((title) => ({
    title,
    pages: pages.filter(({ group }) => group === title),
  }));
}

export const searchIndex = () =>
  docs().flatMap(({ title, url, sections }) =>
    sections.map(({ tag, id, heading, texts }) => ({
      page: title,
      heading: tag === 'h1' ? '' : heading,
      url: tag === 'h1' ? url : `${url}#${id}`,
      text: texts
        .filter(Boolean)
        .join(' · ')
        .replace(/([.:]) ·/g, '$1'),
    })),
  );
