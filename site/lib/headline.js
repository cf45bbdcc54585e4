import { readFileSync } from 'node:fs';
import { markdown } from './markdown.js';

/** The README's figures, so that the front page cannot give others. */
export function headlineFigures() {
  const [, section] = /^## Figures\n(.*?)^## /ms.exec(readFileSync('README.md', 'utf8'));
  return markdown.render(section, { page: { inputPath: 'README.md' } });
}
