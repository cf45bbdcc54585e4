import { readFile } from 'node:fs/promises';
import { listFiles, write } from './files.js';

/** A name stays once it is released. */
const NAMES = `
  activity archive arrow-down arrow-left arrow-right arrow-up arrow-up-down arrow-up-right at-sign ban bell bookmark
  briefcase building calendar chart-column chart-line chart-pie check chevron-down chevron-left chevron-right
  chevron-up chevrons-left chevrons-right chevrons-up-down clipboard clock close cloud code contrast copy credit-card
  danger dashboard database download edit ellipsis ellipsis-vertical external-link eye eye-off file file-text filter
  flag folder globe grid grip-vertical heart help history house image inbox info key layers link list lock lock-open
  log-in log-out mail map-pin menu message minus monitor moon more package paperclip pencil phone pin plus printer
  receipt redo refresh save search send settings share shield shopping-cart sidebar sliders star success sun sun-moon
  table tag trash trending-down trending-up truck undo upload user user-plus users wallet warning zap
`;

/** Oriel's names for icons that Lucide calls something else. */
const LUCIDE_NAMES: Record<string, string> = {
  close: 'x',
  success: 'circle-check',
  warning: 'triangle-alert',
  danger: 'circle-alert',
  help: 'circle-question-mark',
  more: 'ellipsis',
  edit: 'pencil',
  filter: 'funnel',
  refresh: 'refresh-cw',
  share: 'share-2',
  sliders: 'sliders-horizontal',
  undo: 'undo-2',
  redo: 'redo-2',
  message: 'message-square',
  building: 'building-2',
  key: 'key-round',
  dashboard: 'layout-dashboard',
  grid: 'layout-grid',
  sidebar: 'panel-left',
};

const STROKE = 'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';

async function symbolOf(name: string): Promise<string> {
  const svg = await readFile(`node_modules/lucide-static/icons/${LUCIDE_NAMES[name] ?? name}.svg`, 'utf8');
  const shapes = /<svg[^>]*>(.*)<\/svg>/s.exec(svg)?.[1]?.replace(/\s*\n\s*/g, '');
  return `<symbol id="${name}" viewBox="0 0 24 24" ${STROKE}>${shapes}</symbol>`;
}

/** The sprite holds the named icons, and any other that an example refers to as `icons.svg#name`. */
export async function buildIcons(): Promise<void> {
  const texts = await Promise.all((await listFiles('examples', /\.(html|njk)$/)).map((path) => readFile(path, 'utf8')));
  const used = texts.join().match(/(?<=icons\.svg#)[a-z0-9-]+/g) ?? [];
  const symbols = await Promise.all([...new Set([...NAMES.trim().split(/\s+/), ...used])].sort().map(symbolOf));
  const notice = '<!-- Icons from Lucide, ISC licence: see THIRD-PARTY-NOTICES.md -->';
  await write(
    'dist/icons.svg',
    ['<svg xmlns="http://www.w3.org/2000/svg">', notice, ...symbols, '</svg>\n'].join('\n'),
  );
}
