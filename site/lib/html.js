import { readFileSync } from 'node:fs';
import syntaxHighlight from '@11ty/eleventy-plugin-syntaxhighlight';

/** Code in any other language is shown plain. */
const LANGUAGES = 'bash css django erb html js json php python ruby scss ts yaml'.split(' ');
const ALIASES = { blade: 'html', jinja: 'django', njk: 'django', py: 'python', sh: 'bash' };

/** Longer code starts folded. */
const FOLD_AFTER = 16;

export const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function icon(name) {
  const [, shapes] = /<svg[^>]*>(.*)<\/svg>/s.exec(
    readFileSync(`node_modules/lucide-static/icons/${name}.svg`, 'utf8'),
  );
  return `<svg class="Icon" viewBox="0 0 24 24" aria-hidden="true">${shapes.replace(/\s*\n\s*/g, '')}</svg>`;
}

function highlight(code, name) {
  const language = ALIASES[name] ?? name;
  if (!LANGUAGES.includes(language)) return `<pre tabindex="0"><code>${escape(code)}</code></pre>`;
  return syntaxHighlight.pairedShortcode(code, language, '', { lineSeparator: '\n', preAttributes: { tabindex: 0 } });
}

/** Highlighted code under a bar with its label, any `actions` and a copy button. */
export function renderCode(source, language, { label = language, actions = '', foldAfter = FOLD_AFTER } = {}) {
  const code = source.trimEnd();
  const lines = code.split('\n').length;
  const unfold = `<button type="button" class="Code__unfold" aria-expanded="false">${icon('chevron-down')} All ${lines} lines</button>`;
  return `<div class="Code" dir="ltr">
<div class="Code__bar"><span class="Code__label text-truncate">${escape(label)}</span>${actions}
<button type="button" class="Button Button--tertiary Button--small Code__copy">${icon('copy')} <span>Copy</span></button></div>
${highlight(code, language)}${lines > foldAfter ? unfold : ''}</div>\n`;
}
