import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { escape, icon, renderCode } from './html.js';

/** Markup that would take over the page around it. */
const NEEDS_OWN_PAGE = /<(main|h1)\b|\sdata-x-open[\s=>]|Navbar--sticky|\sclass="Toast[\s"]/;

const read = (path) => readFileSync(path, 'utf8');
export const isWholePage = (html) => /^<!doctype/i.test(html);

export const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith(extension))
    .sort();

export const idsIn = (path) => read(path).match(/(?<=\sid=")[^"]+/g) ?? [];

/** A server app's templates lie deeper, and are no examples to show. */
export const isExample = (path) => /^examples\/(?!app\/)[^/]+\/[^/]+\.html$/.test(path) && existsSync(path);

/** A fragment has no styles of its own, so it is shown on a page that links them. */
export const exampleUrl = (path) =>
  isWholePage(read(path)) ? `/${path}` : path.replace(/^examples(.*)\.html$/, '/preview$1/');

export const fragments = () =>
  filesIn('examples', '.html')
    .filter((path) => isExample(path) && !isWholePage(read(path)))
    .map((path) => ({ path, url: exampleUrl(path), html: read(path), hasMain: read(path).includes('<main') }));

export const wholePages = () =>
  filesIn('examples/pages', '.html').map((path) => ({
    url: exampleUrl(path),
    title: posix
      .basename(path, '.html')
      .replaceAll('-', ' ')
      .replace(/^./, (letter) => letter.toUpperCase()),
  }));

/** The scripts and stylesheets of examples/ that some markup links. */
const companionsOf = (html) => [...new Set(html.match(/(?<="\/)examples\/[^"]+\.(js|css)(?=")/g))].filter(existsSync);

/** An example live, above its sources. `usedIds` holds the ids on the page so far, and gains this example's. */
export function renderExample(path, title, usedIds) {
  const html = read(path);
  const companions = companionsOf(html);
  const isFramed = isWholePage(html) || NEEDS_OWN_PAGE.test(html) || idsIn(path).some((id) => usedIds.has(id));
  if (!isFramed) for (const id of idsIn(path)) usedIds.add(id);

  const url = exampleUrl(path);
  const live = isFramed
    ? `<div class="Example__frame"><iframe src="${url}" title="${escape(title)}" loading="lazy"></iframe></div>`
    : `<div class="Example__preview">\n${html}</div>`;
  const open = `<a class="Button Button--tertiary Button--small Code__open" href="${url}">${icon('maximize-2')} Open<span class="sr-only"> ${escape(title)}</span></a>`;
  const sources = [
    renderCode(html, 'html', { label: title, actions: open }),
    ...companions.map((file) => renderCode(read(file), posix.extname(file).slice(1), { label: posix.basename(file) })),
  ];
  return `<div class="Example" role="group" aria-label="Example: ${escape(title)}">${live}\n${sources.join('')}</div>\n`;
}
