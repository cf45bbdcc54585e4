// A first visit: an empty cache, a phone's screen and a slow link.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import type { Server } from './server.js';
import { FRAME } from './tab.js';
import { bootstrapForm, bootstrapList, orielForm, orielList, type VisitedPage } from './visit-pages.js';

export interface Visit {
  /** Milliseconds from the start of the navigation. */
  answers: number;
  /** These two leave out the page itself. */
  requests: number;
  bytes: number;
  shift: number;
}

export interface VisitRow {
  page: string;
  name: string;
  visited: VisitedPage;
  baseline?: VisitedPage;
  /** That of `answers` is a ratio to the baseline. */
  budget?: Partial<Visit>;
}

/** 150 ms and 1.6 Mbit/s. */
const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };

function htmlOf({ styles, scripts, body, init = '' }: VisitedPage): string {
  const script = (path: string): string =>
    `<script src="/${path}" ${path.includes('.auto.') ? 'type="module"' : 'defer'}></script>`;
  return `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <link rel="icon" href="data:,">
    <script>addEventListener('DOMContentLoaded', () => { const scope = document; ${init} })</script>
    ${styles.map((path) => `<link rel="stylesheet" href="/${path}">`).join('')}${scripts.map(script).join('')}${body}`;
}

/** The same page with the stylesheet that `oriel-ui css` writes for it. */
function withTrimmedCss(page: VisitedPage, server: Server): VisitedPage {
  const folder = mkdtempSync(join(tmpdir(), 'oriel-'));
  writeFileSync(join(folder, 'page.html'), page.body);
  execFileSync(process.execPath, ['dist/cli/index.js', 'css', folder, '--output', join(folder, 'trimmed.css')]);
  server.serve(readFileSync(join(folder, 'trimmed.css'), 'utf8'), '/trimmed.css');
  rmSync(folder, { recursive: true });
  return { ...page, styles: ['trimmed.css'] };
}

export function visitRows(server: Server): VisitRow[] {
  const whole = (page: VisitedPage): VisitedPage => ({ ...page, scripts: ['dist/oriel.min.js'] });
  const list = { page: 'List', baseline: bootstrapList };
  const form = { page: 'Form', baseline: bootstrapForm };
  return [
    { page: 'List', name: 'Bootstrap', visited: bootstrapList },
    { ...list, name: '`oriel.auto.js`', visited: orielList, budget: { answers: 1.1, requests: 2 } },
    {
      ...list,
      name: '`oriel.auto.js`, trimmed CSS',
      visited: withTrimmedCss(orielList, server),
      budget: { answers: 0.95, requests: 2 },
    },
    { ...list, name: '`oriel.min.js`', visited: whole(orielList) },
    { page: 'Form', name: 'Bootstrap with add-ons', visited: bootstrapForm },
    { ...form, name: '`oriel.auto.js`', visited: orielForm, budget: { answers: 1.2, requests: 7, shift: 0.02 } },
    { ...form, name: '`oriel.min.js`', visited: whole(orielForm) },
  ];
}

const watcher = (answers: string): string => `
  window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value)))
    .observe({ type: 'layout-shift', buffered: true });
  window.answered = new Promise((resolve) => {
    const attempt = () => ((${answers}) ? resolve(performance.now()) : setTimeout(attempt, 4));
    attempt();
  });`;

const READ = `(async () => {
  await ${FRAME};
  const files = performance.getEntriesByType('resource');
  const bytes = files.reduce((sum, file) => sum + file.encodedBodySize, 0);
  return { answers: await answered, requests: files.length, bytes, shift };
})()`;

export async function visit(browser: Browser, server: Server, visited: VisitedPage): Promise<Visit> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  // The same origin first, so that the time holds no start of a process.
  await page.goto(server.serve('<!DOCTYPE html><link rel="icon" href="data:,">', '/blank'));
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_LINK);
  await page.addInitScript(watcher(visited.answers));
  await page.goto(server.serve(htmlOf(visited)), { waitUntil: 'commit' });
  await page.waitForFunction('answered');
  await page.waitForLoadState('networkidle');
  const result = await page.evaluate<Visit>(READ);
  await page.context().close();
  return result;
}
