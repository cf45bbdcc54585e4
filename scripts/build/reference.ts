// For editors and coding assistants: an index of the manual in the format of llmstxt.org, and its reference in one file.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { write } from './files.js';
import { type ManualPage, readPage, readPages } from './manual.js';

const REFERENCE = 'dist/llms-full.txt';

/** What holds for every component. */
const GROUNDWORK = ['docs/getting-started.md', 'docs/guides/javascript.md', 'docs/guides/themes.md'];

const CODE_BLOCK = /^(```.*?^```)/ms;
const EXAMPLE = /^\[(Example:[^\]]*)\]\(([^)]*)\)$/gm;
const MENTIONED_EXAMPLE = /\[(?!Example:)([^\]]*)\]\(([^)]*\.html)\)/g;

function fenced(path: string): string {
  return `\`\`\`${posix.extname(path).slice(1)}\n${readFileSync(path, 'utf8').trim()}\n\`\`\``;
}

/** A fragment, with the scripts and styles that it links. A whole page is too long to print. */
function exampleAt(path: string, title: string): string {
  const html = readFileSync(path, 'utf8');
  if (/^<!doctype/i.test(html)) return `${title}, a whole page: ${path}`;
  const companions = new Set(html.match(/(?<="\/)examples\/[^"]+\.(js|css)(?=")/g));
  return [title, fenced(path), ...[...companions].flatMap((file) => [`/${file}`, fenced(file)])].join('\n\n');
}

/** Examples stand in place of their links, or at the end. Other links become their text, and tables lose their padding. */
function standalone({ path, text }: ManualPage): string {
  const mentioned = Array.from(text.matchAll(MENTIONED_EXAMPLE), ([, title, href]) => `[Example: ${title}](${href})`);
  const plain = (prose: string): string =>
    prose
      .replace(/^!\[.*\n+/gm, '')
      .replace(/\[(?!Example:)([^\]]*)\]\((?!https?:)[^)]*\)/g, '$1')
      .replace(/^\|.*/gm, (row) => row.replace(/ {2,}/g, ' ').replace(/-{4,}/g, '---'))
      .replace(EXAMPLE, (_link, title: string, href: string) =>
        exampleAt(posix.join(posix.dirname(path), href), title),
      );
  const parts = [text.trim(), ...mentioned]
    .join('\n\n')
    .split(CODE_BLOCK)
    .map((part) => (CODE_BLOCK.test(part) ? part : plain(part)));
  return parts.join('');
}

function listOf(heading: string, pages: Omit<ManualPage, 'text'>[]): string {
  const lines = pages.map(({ title, path, summary }) => `- [${title}](${path}): ${summary}`);
  return [`## ${heading}\n`, ...lines].join('\n');
}

export async function buildReference(): Promise<void> {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, string>;
  const readme = await readPage('README.md');
  const groundwork = await Promise.all(GROUNDWORK.map(readPage));
  const others = (await readPages(/\.md$/)).filter(({ path }) => !GROUNDWORK.includes(path));
  const under = (folder: string): ManualPage[] => others.filter(({ path }) => posix.dirname(path) === folder);

  const opening = [`# ${readme.title}`, `> ${readme.summary}`, `This describes \`${name}\` ${version}.`];
  const index = [
    ...opening,
    listOf('Start', [
      { path: REFERENCE, title: 'Reference', summary: "Every component's markup and options, in one file." },
      ...groundwork,
    ]),
    listOf('Components', under('docs/components')),
    listOf('Guides', under('docs/guides')),
    listOf('Optional', under('docs')),
  ];
  const reference = [...opening, ...[...groundwork, ...under('docs/components')].map(standalone)];
  await write('llms.txt', `${index.join('\n\n')}\n`);
  await write(REFERENCE, `${reference.join('\n\n')}\n`);
}
