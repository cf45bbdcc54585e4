import type { Visit, VisitRow } from './visit.js';
import { WEIGHED, type Weights } from './weights.js';

/** One contestant's medians for one row. */
export interface Figure {
  value: number;
  /** Against the baseline of the same round; none for counts. */
  ratio?: number;
}

export interface Row {
  title: string;
  budget?: number;
  figures: Record<string, Figure>;
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export const isOverBudget = ({ budget, figures }: Row): boolean =>
  !!figures.Oriel && (figures.Oriel.ratio ?? figures.Oriel.value) > (budget ?? Infinity);

export const weightTable = (weights: Weights[]): string =>
  table(
    ['Library', ...WEIGHED],
    weights.map((row) => [row.name, ...WEIGHED.map((part) => (row[part] ? whole(row[part]) : ''))]),
  );

/** The medians of a row's visits. `ratio` is that of the time, against the baseline of the same round. */
export type VisitResult = VisitRow & Visit & { ratio?: number };

const missesOf = ({ budget = {}, ratio, ...visit }: VisitResult): string[] =>
  Object.entries(budget).flatMap(([key, most]) =>
    (key === 'answers' ? (ratio ?? NaN) : visit[key as keyof Visit]) <= most ? [] : key,
  );

export const isVisitOverBudget = (result: VisitResult): boolean => missesOf(result).length > 0;

export function visitTable(results: VisitResult[]): string {
  const cellsOf = (result: VisitResult): string[] => {
    const { page, name, answers, ratio, requests, bytes, shift, budget = {} } = result;
    const against = (key: keyof Visit, unit = ''): string =>
      budget[key] === undefined
        ? ''
        : ` (budget ${budget[key]}${unit}${missesOf(result).includes(key) ? ', **missed**' : ''})`;
    return [
      page,
      name,
      `${whole(answers)} ms`,
      ratio ? `${ratio.toFixed(2)}×${against('answers', '×')}` : '',
      requests + against('requests'),
      whole(bytes),
      shift.toFixed(3) + against('shift'),
    ];
  };
  return table(
    ['Page', 'Files', 'Answers', 'Against Bootstrap', 'Requests', 'Bytes', 'Layout shift'],
    results.map(cellsOf),
  );
}

/** A line for each plugin and a column for each step, from rows titled "Plugin: step". */
export function growthTable(rows: Row[]): string {
  const parts = (at: number): string[] => [...new Set(rows.map(({ title }) => title.split(': ')[at] ?? ''))];
  const cell = (row?: Row): string =>
    row
      ? `${row.figures.Oriel?.ratio?.toFixed(1)}× (${whole(row.figures.Oriel?.value ?? NaN)} ms)${isOverBudget(row) ? ', **missed**' : ''}`
      : '';
  return table(
    ['Plugin', ...parts(1)],
    parts(0).map((name) => [
      name,
      ...parts(1).map((step) => cell(rows.find(({ title }) => title === `${name}: ${step}`))),
    ]),
  );
}

/** All of those in one row. */
export function growthSummary(rows: Row[]): string {
  const ratioOf = (row?: Row): number => row?.figures.Oriel?.ratio ?? NaN;
  const sorted = rows.toSorted((one, other) => ratioOf(one) - ratioOf(other));
  const [middle, worst] = [sorted[sorted.length >> 1], sorted.at(-1)];
  const usual = middle?.budget;
  const others = rows.filter(({ budget }) => budget !== usual).map(({ title, budget }) => `; ${budget}× for ${title}`);
  return table(
    ['Work', 'Budget', 'Median', 'Worst'],
    [
      [
        `Ten times the input, in ${rows.length} measurements`,
        `${usual}×${others.join('')}${rows.some(isOverBudget) ? ', **missed**' : ''}`,
        `${ratioOf(middle).toFixed(1)}×`,
        `${ratioOf(worst).toFixed(1)}× (${worst?.title})`,
      ],
    ],
  );
}

export function speedTable(rows: Row[], names: string[]): string {
  const cell = (figure?: Figure): string =>
    !figure ? '' : figure.ratio ? `${figure.ratio.toFixed(2)}× (${whole(figure.value)} ms)` : whole(figure.value);
  return table(
    ['Work', 'Budget', ...names],
    rows.map((row) => [
      row.title,
      row.budget == null ? '' : `${row.budget}${row.budget ? '×' : ''}${isOverBudget(row) ? ', **missed**' : ''}`,
      ...names.map((name) => cell(row.figures[name])),
    ]),
  );
}
