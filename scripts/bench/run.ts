// Measures Oriel beside its peers, and fails when a budget is missed. docs/performance.md has the method.
//   npm run bench -- [scenario ...] [--rounds 9] [--only Oriel] [--write]
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { format } from 'prettier';
import sirv from 'sirv';
import { basecoat, libraries, PEERS } from './libraries.js';
import type { Measure } from './measures.js';
import { isOverBudget, pageTable, type Row, speedTable, weightChart, weightTable } from './report.js';
import { type Scenario, scenarios } from './scenarios.js';
import { inTab } from './tab.js';
import { weighAll, weighPages } from './weights.js';
import { chromiumOptions } from '../browsers.js';

const DOC = 'docs/performance.md';

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    only: { type: 'string', default: '' },
    write: { type: 'boolean' },
  },
  allowPositionals: true,
});
if (!existsSync(`${PEERS}/basecoat-css`)) execSync('npm ci --prefix scripts/bench/peers', { stdio: 'inherit' });

let currentPage = '';
const files = sirv('.', { dev: true });
const server = createServer((request, response) =>
  request.url === '/' ? response.setHeader('content-type', 'text/html').end(currentPage) : files(request, response),
);
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const serve = (html: string): string => {
  currentPage = html;
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
};
const browser = await chromium.launch(chromiumOptions());

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;

async function run(scenario: Scenario): Promise<Row[]> {
  const { size } = scenario;
  const contestants = scenario.contestants.filter(({ name }) => name.startsWith(values.only));
  if (!contestants.length) return [];
  const measures = [...new Set(contestants.flatMap(({ measure, baseline }) => [baseline ?? [], measure].flat()))];
  const samples = new Map<Measure, number[][]>(measures.map((measure) => [measure, []]));
  // Interleaved, and in turn forwards and backwards, so that a machine's drift falls on all alike.
  for (let round = 0; round < Math.min(Number(values.rounds), scenario.mostRounds ?? Infinity); round++) {
    for (const measure of measures.reverse()) {
      samples.get(measure)?.push(await inTab(browser, serve, (tab) => measure(tab, size)));
    }
  }
  return scenario.rows.map(([title, budget], index) => {
    const column = (measure: Measure): number[] => samples.get(measure)?.map((figures) => figures[index] ?? NaN) ?? [];
    const figures = contestants.map(({ name, measure, baseline }) => {
      const ratios = baseline && column(measure).map((value, round) => value / (column(baseline)[round] ?? NaN));
      return [name, { value: median(column(measure)), ratio: ratios && median(ratios) }] as const;
    });
    return {
      title: title.replace('#', size.toLocaleString('en')),
      budget,
      figures: Object.fromEntries(figures),
    };
  });
}

const rows: Row[] = [];
for (const scenario of scenarios.filter(({ key }) => !positionals.length || positionals.includes(key))) {
  console.error(`Measuring ${scenario.key}`);
  rows.push(...(await run(scenario)));
}
const weights = await weighAll();
const pages = await weighPages(browser, serve);
const machine = `Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0]?.model}, medians of ${values.rounds} rounds.`;
const sections = {
  weights: weightTable(weights),
  pages: pageTable(pages),
  speed: `${speedTable(
    rows,
    [...libraries, basecoat].map(({ name }) => name),
  )}\n\n${machine}`,
};
await browser.close();
server.close();
console.log(Object.values(sections).join('\n\n'));

if (values.write) {
  let text = await readFile(DOC, 'utf8');
  for (const [name, section] of Object.entries(sections)) {
    text = text.replace(new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- /${name} -->)`, 's'), `\n\n${section}\n\n`);
  }
  await writeFile(DOC, await format(text, { parser: 'markdown' }));
  await writeFile('docs/images/weights.svg', weightChart(weights));
}
if (rows.some(isOverBudget)) process.exitCode = 1;
