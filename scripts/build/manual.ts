// The pages of docs/, as far as their plain text tells.
import { readFile } from 'node:fs/promises';
import { listFiles } from './files.js';

export interface ManualPage {
  path: string;
  text: string;
  title: string;
  /** Its first paragraph, without links. */
  summary: string;
}

export async function readPage(path: string): Promise<ManualPage> {
  const text = (await readFile(path, 'utf8')).replace(/^<!--.*-->\n+/gm, '');
  const [heading = '', paragraph = ''] = text.split('\n\n');
  const summary = paragraph.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('\n', ' ');
  return { path, text, title: heading.replace(/^# /, ''), summary };
}

/** In the order of their titles. */
export async function readPages(pattern: RegExp): Promise<ManualPage[]> {
  const pages = await Promise.all((await listFiles('docs', pattern)).map(readPage));
  return pages.sort((one, other) => one.title.localeCompare(other.title, 'en'));
}
