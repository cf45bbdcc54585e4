// Measures Oriel beside its peers, and fails when a budget is missed. docs/performance.md has the method.
//   npm run bench -- [section or scenario ...] [--rounds 9] [--only Oriel] [--row DatePicker] [--write]
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { format } from 'prettier';
import { chromiumOptions } from '../browsers.js';
import { visitChart, weightChart } from './charts.js';
import { growthScenarios } from './growth.js';
import { basecoat, libraries, PEERS } from './libraries.js';
import {
  growthSummary,
  growthTable,
  isOverBudget,
  isVisitOverBudget,
  type Row,
  speedTable,
  visitTable,
  weightTable,
} from './report.js';
import { sampleScenario, sampleVisits } from './sample.js';
import { type Scenario, scenarios } from './scenarios.js';
import { startServer } from './server.js';
import { weighAll } from './weights.js';

const DOC = 'docs/performance.md';

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    only: { type: 'string', default: '' },
    row: { type: 'string', default: '' },
    write: { type: 'boolean' },
  },
  allowPositionals: true,
});
const rounds = Number(values.rounds);

let isMissed = false;

const machine = (count: number): string =>
  `Chromium ${bench.browser.version()} on ${cpus().length} cores of ${cpus()[0]?.model}, medians of ${count} rounds.`;

async function rowsOf(chosen: Scenario[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const scenario of chosen.filter((one) => one.rows.some(([title]) => title.includes(values.row)))) {
    console.error(`Measuring ${scenario.key}: ${scenario.rows[0]?.[0].replace('#', String(scenario.size))}`);
    const contestants = scenario.contestants.filter(({ name }) => name.startsWith(values.only));
    if (contestants.length > 0) rows.push(...(await sampleScenario(bench, { ...scenario, contestants })));
  }
  isMissed ||= rows.some(isOverBudget);
  return rows;
}

async function speed(chosen = scenarios): Promise<string> {
  const names = [...libraries, basecoat].map(({ name }) => name);
  return `${speedTable(await rowsOf(chosen), names)}\n\n${machine(rounds)}`;
}

/** Each gives the text between its two comments in the manual. */
const sections: Record<string, () => Promise<string>> = {
  async weights() {
    const weights = await weighAll();
    if (values.write) await writeFile('docs/images/weights.svg', weightChart(weights));
    return weightTable(weights);
  },
  async visit() {
    const results = await sampleVisits(bench);
    isMissed ||= results.some(isVisitOverBudget);
    if (values.write) await writeFile('docs/images/visit.svg', visitChart(results));
    return `${visitTable(results)}\n\n${machine(rounds)}`;
  },
  speed,
  async growth() {
    const rows = await rowsOf(growthScenarios);
    console.log(`${growthTable(rows)}\n`);
    return `${growthSummary(rows)}\n\n${machine(Math.min(rounds, growthScenarios[0]?.mostRounds ?? rounds))}`;
  },
};

const keys = [...new Set(scenarios.map(({ key }) => key))];
const unknown = positionals.find((name) => !(name in sections) && !keys.includes(name));
if (unknown) throw new Error(`There is no "${unknown}"; use ${[...Object.keys(sections), ...keys].join(', ')}`);
const single = scenarios.filter(({ key }) => positionals.includes(key));
if (values.write && (single.length > 0 || values.only || values.row)) {
  throw new Error(`--write renews whole sections: ${Object.keys(sections).join(', ')}`);
}
if (!existsSync(`${PEERS}/basecoat-css`)) execSync('npm ci --prefix scripts/bench/peers', { stdio: 'inherit' });

const bench = { browser: await chromium.launch(chromiumOptions()), server: await startServer(), rounds };
for (const [name, measure] of Object.entries(sections)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const section = await measure();
  console.log(`${section}\n`);
  if (!values.write) continue;
  const place = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- /${name} -->)`, 's');
  const text = (await readFile(DOC, 'utf8')).replace(place, `\n\n${section}\n\n`);
  await writeFile(DOC, await format(text, { parser: 'markdown' }));
}
if (single.length > 0) console.log(await speed(single));
await bench.browser.close();
bench.server.close();
if (isMissed) process.exitCode = 1;
