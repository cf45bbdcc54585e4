import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { isExample, renderExample } from './examples.js';
import { renderCode } from './html.js';
import { anchorOf, linkedPath, siteUrl, sourcePath } from './links.js';

/** The docs are English, whichever way the page runs. */
const PROSE = '<div class="Prose" dir="ltr">\n';

export const markdown = new MarkdownIt({ html: true });

const textOf = (inline) =>
  inline.children
    .map(({ type, content }) => (type === 'softbreak' ? ' ' : type === 'html_inline' ? '' : content))
    .join('');

/** As GitHub makes them, so that one link works in both places. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** Replaces each paragraph that holds only a link to an example. */
function embedExamples(tokens, path) {
  for (let index = 0; index < tokens.length; index++) {
    const { type, level } = tokens[index];
    const inline = tokens[index + 1];
    if (type !== 'paragraph_open' || level || !/^\[Example:[^\]]*\]\([^)]*\)$/.test(inline.content)) continue;
    const example = linkedPath(path, inline.children[0].attrGet('href'));
    if (!isExample(example)) continue;
    const meta = { path: example, title: textOf(inline).replace(/^Example:\s*/, '') };
    tokens.splice(index, 3, Object.assign(tokens[index], { type: 'example', nesting: 0, meta }));
  }
}

function nameHeadings(tokens, path) {
  const counts = new Map();
  tokens.forEach((token, index) => {
    if (token.type !== 'heading_open') return;
    const slug = slugOf(textOf(tokens[index + 1]));
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    token.attrSet('id', anchorOf(path, count ? `${slug}-${count}` : slug));
  });
}

function rewriteLinks(children, path) {
  children.forEach((token, index) => {
    const attribute = { link_open: 'href', image: 'src' }[token.type];
    if (!attribute) return;
    const url = siteUrl(path, token.attrGet(attribute));
    if (url !== null) token.attrSet(attribute, url);
    else if (attribute === 'href')
      token.hidden = children.slice(index).find(({ type }) => type === 'link_close').hidden = true;
  });
}

markdown.core.ruler.push('site', ({ tokens, env }) => {
  const path = sourcePath(env.page.inputPath);
  embedExamples(tokens, path);
  nameHeadings(tokens, path);
  for (const { children } of tokens) rewriteLinks(children ?? [], path);
  const usedIds = new Set();
  for (const token of tokens) if (token.type === 'example') token.meta.usedIds = usedIds;
});

Object.assign(markdown.renderer.rules, {
  // An example stands outside the prose, whose element styles would change it.
  example(tokens, index) {
    const { path, title, usedIds } = tokens[index].meta;
    return `</div>\n${renderExample(path, title, usedIds)}${PROSE}`;
  },
  fence: (tokens, index) => renderCode(tokens[index].content, tokens[index].info.split(' ')[0], { foldAfter: 48 }),
  table_open: () => '<div class="TableWrapper" tabindex="0"><table class="Table">\n',
  // A table scrolls rather than squeeze a sentence into a narrow column.
  td_open: (tokens, index, options, _env, renderer) => {
    if (tokens[index + 1].content.length > 50) tokens[index].attrSet('class', 'Doc__sentence');
    return renderer.renderToken(tokens, index, options);
  },
  table_close: () => '</table></div>\n',
  heading_close(tokens, index) {
    const { tag } = tokens[index];
    const anchor = `<a class="Doc__anchor" href="#${tokens[index - 2].attrGet('id')}" aria-hidden="true" tabindex="-1"></a>`;
    return `${tag === 'h1' ? '' : anchor}</${tag}>\n`;
  },
});

/** A doc's title, its first sentence, and its text under each heading. */
export function outlineOf(path) {
  const tokens = markdown.parse(readFileSync(path, 'utf8'), { page: { inputPath: path } });
  const sections = [];
  tokens.forEach((token, index) => {
    const opener = tokens[index - 1];
    if (token.type !== 'inline') return;
    if (opener.type !== 'heading_open') sections.at(-1)?.texts.push(textOf(token));
    else sections.push({ tag: opener.tag, id: opener.attrGet('id'), heading: textOf(token), texts: [] });
  });
  return { title: sections[0]?.heading ?? path, lead: sections[0]?.texts[0] ?? '', sections };
}
