// Both are derived from the files in docs/: a new page needs no entry anywhere.
import { readFileSync } from 'node:fs';
import { filesIn } from './examples.js';
import { docUrl } from './links.js';
import { outlineOf } from './markdown.js';

const FIRST_PAGE = 'docs/getting-started.md';
export const COMPONENT_GROUPS = ['Basics', 'Layout', 'Navigation', 'Forms', 'Data', 'Feedback', 'Overlays'];
const ORDER = ['Start', ...COMPONENT_GROUPS, 'Guides'];

/** A component's page names its group in a comment after the title: `<!-- group: Forms -->`. */
function componentGroupOf(path) {
  const group = /^<!-- group: (.*?) -->$/m.exec(readFileSync(path, 'utf8'))?.[1] ?? 'Basics';
  if (!COMPONENT_GROUPS.includes(group)) {
    throw new Error(`${path} names the group "${group}"; use one of ${COMPONENT_GROUPS.join(', ')}.`);
  }
  return group;
}

function groupOf(path) {
  if (path === FIRST_PAGE) return 'Start';
  const [, folder, file] = path.split('/');
  if (folder === 'components') return componentGroupOf(path);
  return file ? folder[0].toUpperCase() + folder.slice(1) : 'Reference';
}

const docs = () =>
  filesIn('docs', '.md')
    .map((path) => ({ ...outlineOf(path), path, url: docUrl(path), group: groupOf(path) }))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));

export function navigation() {
  const pages = [
    ...docs(),
    { title: 'Gallery', url: '/gallery/', group: 'Start' },
    { title: 'Theme builder', url: '/theme-builder/', group: 'Start' },
  ];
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
