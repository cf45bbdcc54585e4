import type { Browser } from '@playwright/test';
import type { Measure } from './measures.js';
import type { Row, VisitResult } from './report.js';
import type { Scenario } from './scenarios.js';
import type { Server } from './server.js';
import { inTab } from './tab.js';
import { type Visit, visit, visitRows } from './visit.js';

export interface Bench {
  browser: Browser;
  server: Server;
  rounds: number;
}

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;

const medianRatio = (values: number[], baselines: number[]): number =>
  median(values.map((value, round) => value / (baselines[round] ?? NaN)));

/** Interleaved, and in turn forwards and backwards, so that a machine's drift falls on all alike. */
async function interleave<Subject, Sample>(
  subjects: Subject[],
  rounds: number,
  take: (subject: Subject) => Promise<Sample>,
): Promise<(subject: Subject) => Sample[]> {
  const samples = new Map<Subject, Sample[]>(subjects.map((subject) => [subject, []]));
  const order = [...samples.keys()];
  for (let round = 0; round < rounds; round++) {
    for (const subject of order.reverse()) samples.get(subject)?.push(await take(subject));
  }
  return (subject) => samples.get(subject) ?? [];
}

export async function sampleScenario({ browser, server, rounds }: Bench, scenario: Scenario): Promise<Row[]> {
  const { size, contestants, mostRounds = rounds } = scenario;
  const measures = contestants.flatMap(({ measure, baseline }) => [baseline ?? [], measure].flat());
  const samplesOf = await interleave(measures, Math.min(rounds, mostRounds), (measure) =>
    inTab(browser, server.serve, (tab) => measure(tab, size)),
  );
  return scenario.rows.map(([title, budget], index) => {
    const column = (measure: Measure): number[] => samplesOf(measure).map((figures) => figures[index] ?? NaN);
    const figures = contestants.map(({ name, measure, baseline }) => {
      const ratio = baseline && medianRatio(column(measure), column(baseline));
      return [name, { value: median(column(measure)), ratio }] as const;
    });
    return { title: title.replace('#', size.toLocaleString('en')), budget, figures: Object.fromEntries(figures) };
  });
}

export async function sampleVisits({ browser, server, rounds }: Bench): Promise<VisitResult[]> {
  const rows = visitRows(server);
  const samplesOf = await interleave(
    rows.map(({ visited }) => visited),
    rounds,
    (visited) => visit(browser, server, visited),
  );
  return rows.map((row) => {
    const column = (key: keyof Visit, page = row.visited): number[] => samplesOf(page).map((sample) => sample[key]);
    return {
      ...row,
      answers: median(column('answers')),
      ratio: row.baseline && medianRatio(column('answers'), column('answers', row.baseline)),
      requests: median(column('requests')),
      bytes: median(column('bytes')),
      // A page that happens to be drawn only after its script shifts nothing, so the worst visit tells the most.
      shift: Math.max(...column('shift')),
    };
  });
}
