import { readFile } from 'node:fs/promises';
import { listFiles, write } from './files.js';

/** Oriel's names for icons that Lucide calls something else. */
const LUCIDE_NAMES: Record<string, string> = {
  close: 'x',
  success: 'circle-check',
  warning: 'triangle-alert',
  danger: 'circle-alert',
  help: 'circle-question-mark',
  more: 'ellipsis',
  edit: 'pencil',
};

const STROKE = 'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';

async function symbolOf(name: string): Promise<string> {
  const svg = await readFile(`node_modules/lucide-static/icons/${LUCIDE_NAMES[name] ?? name}.svg`, 'utf8');
  const shapes = /<svg[^>]*>(.*)<\/svg>/s.exec(svg)?.[1]?.replace(/\s*\n\s*/g, '');
  return `<symbol id="${name}" viewBox="0 0 24 24" ${STROKE}>${shapes}</symbol>`;
}

/** The sprite holds every icon that an example refers to as `icons.svg#name`. */
export async function buildIcons(): Promise<void> {
  const texts = await Promise.all((await listFiles('examples', /\.(html|njk)$/)).map((path) => readFile(path, 'utf8')));
  const used = texts.join().match(/(?<=icons\.svg#)[a-z0-9-]+/g) ?? [];
  const symbols = await Promise.all([...new Set([...Object.keys(LUCIDE_NAMES), ...used])].sort().map(symbolOf));
  const notice = '<!-- Icons from Lucide, ISC licence: see THIRD-PARTY-NOTICES.md -->';
  await write(
    'dist/icons.svg',
    ['<svg xmlns="http://www.w3.org/2000/svg">', notice, ...symbols, '</svg>\n'].join('\n'),
  );
}
