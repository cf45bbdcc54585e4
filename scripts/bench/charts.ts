// The manual's bar charts. Each has its own background, so that it reads in any theme.
import { type VisitResult, whole } from './report.js';
import type { Weights } from './weights.js';

const WIDTH = 620;
const LINE = 32;
const BARS_START = 220;
const LONGEST_BAR = 310;

const FILLS = { dark: '#3b50d0', light: '#9db0f5', peer: '#8a93a3' };

/** Without parts, it is a heading. */
interface Line {
  label: string;
  parts?: [amount: number, fill: keyof typeof FILLS][];
  figure?: string;
}

function chartOf(lines: Line[]): string {
  const totalOf = ({ parts = [] }: Line): number => parts.reduce((sum, [amount]) => sum + amount, 0);
  const scale = LONGEST_BAR / Math.max(...lines.map(totalOf));
  const drawn = lines.map(({ label, parts, figure }, index) => {
    const top = 16 + index * LINE;
    if (!parts) return `<text x="20" y="${top + 18}" font-weight="600">${label}</text>`;
    let end = BARS_START;
    const bars = parts.map(([amount, fill]) => {
      const start = end;
      end += amount * scale;
      return `<rect x="${start.toFixed()}" y="${top}" width="${(end - start - 2).toFixed()}" height="22" rx="3" fill="${FILLS[fill]}"/>`;
    });
    return `<text x="20" y="${top + 16}">${label}</text>${bars.join('')}<text x="${(end + 6).toFixed()}" y="${top + 16}">${figure}</text>`;
  });
  const height = 28 + lines.length * LINE;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="14" fill="#181d27">
<rect width="${WIDTH}" height="${height}" rx="12" fill="#f9fafc"/>
${drawn.join('\n')}
</svg>
`;
}

export function visitChart(results: VisitResult[]): string {
  const pages = [...new Set(results.map(({ page }) => page))];
  return chartOf(
    pages.flatMap((page) => [
      { label: `${page} page: time until it answers` },
      ...results
        .filter((result) => result.page === page)
        .map(({ name, answers, baseline }): Line => ({
          label: name.replaceAll('`', ''),
          parts: [[answers, baseline ? 'dark' : 'peer']],
          figure: `${whole(answers)} ms`,
        })),
    ]),
  );
}

export function weightChart(weights: Weights[]): string {
  const lines = weights.map(({ name, 'All CSS': css = 0, 'All JS': js = 0 }): Line => ({
    label: name,
    parts: [
      [css, 'dark'],
      [js, 'light'],
    ],
    figure: `${((css + js) / 1000).toFixed(1)} kB`,
  }));
  return chartOf([{ label: 'Gzipped: CSS (dark) and JavaScript (light)' }, ...lines]);
}
