// The benchmark's rows: who is measured against what, and Oriel's budgets.
import { basecoat, bootstrap, libraries, type Library, oriel } from './libraries.js';
import { ADMIN_TABLES, choicesInOneRow, MENU, PLUGIN_MARKUP } from './markup.js';
import {
  connectEach,
  insertNodes,
  leaveMenuOpen,
  type Measure,
  openBareModal,
  openModal,
  repeat,
  replaceTooltips,
  restyle,
  swapIn,
  useSelect,
  useTomSelect,
} from './measures.js';

export interface Scenario {
  key: string;
  /** Titles, with `#` for the size, and Oriel's budgets: ratios, or counts where there is no baseline. */
  rows: [title: string, budget?: number][];
  size: number;
  /** For counts, which do not vary, and for rows far from their budget that take long. */
  mostRounds?: number;
  contestants: { name: string; measure: Measure; baseline?: Measure }[];
}

const eachLibrary = (
  measure: (library: Library) => Measure,
  baseline?: (library: Library) => Measure,
): Scenario['contestants'] =>
  libraries.map((library) => ({ name: library.name, measure: measure(library), baseline: baseline?.(library) }));

const bootstrapStyle = restyle(bootstrap.styles, ADMIN_TABLES.bootstrap);
const tooltipsOf = (library: Library) => (size: number) => repeat(size, () => `<div>${library.tooltip}</div>`);
const datePickers = (size: number): string => repeat(size, PLUGIN_MARKUP.DatePicker);

export const scenarios: Scenario[] = [
  {
    key: 'table',
    rows: [['Swap in an admin table of # rows, against Bootstrap', 1.15]],
    size: 1000,
    contestants: [
      {
        name: oriel.name,
        measure: swapIn(oriel, ADMIN_TABLES.oriel),
        baseline: swapIn(bootstrap, ADMIN_TABLES.bootstrap, bootstrap.initTooltips),
      },
    ],
  },
  {
    key: 'long',
    rows: [['The same with `.Table--long`', 0.5]],
    size: 1000,
    contestants: [
      {
        name: oriel.name,
        measure: swapIn(oriel, (size) => ADMIN_TABLES.oriel(size).replace('"Table"', '"Table Table--long"')),
        baseline: swapIn(bootstrap, ADMIN_TABLES.bootstrap, bootstrap.initTooltips),
      },
    ],
  },
  {
    key: 'style',
    rows: [["The stylesheet's style work in that swap, against Bootstrap's", 1.2]],
    size: 1000,
    contestants: [
      { name: oriel.name, measure: restyle(oriel.styles, ADMIN_TABLES.oriel), baseline: bootstrapStyle },
      { name: basecoat.name, measure: restyle(basecoat.styles, ADMIN_TABLES.basecoat), baseline: bootstrapStyle },
    ],
  },
  {
    key: 'tooltips',
    rows: [['Insert # buttons with tooltips', 1.2]],
    size: 10_000,
    contestants: [oriel, bootstrap].map((library) => ({
      name: library.name,
      measure: swapIn(library, tooltipsOf(library), library.initTooltips),
      baseline: swapIn({ styles: library.styles }, tooltipsOf(library)),
    })),
  },
  {
    key: 'modal',
    rows: [['Open a modal over # table rows', 1.4]],
    size: 10_000,
    contestants: eachLibrary(
      (library) => openModal(library, library.modal),
      () => openBareModal,
    ),
  },
  {
    key: 'observer',
    rows: [
      ['Insert # unrelated nodes at once', 1.15],
      ['Insert # unrelated nodes, 100 a frame', 1.15],
    ],
    size: 10_000,
    contestants: [{ name: oriel.name, measure: insertNodes(oriel), baseline: insertNodes({ styles: oriel.styles }) }],
  },
  {
    key: 'select',
    rows: [
      ['Select of # options: start and open', 0.7],
      ['Select of # options: its opening alone', 1.9],
      ['Select of # options: first key', 0.85],
      ['Select of # options: later keys of a word', 1],
      ['Select of # options: later keys that each change the results', 1.2],
    ],
    size: 10_000,
    contestants: [
      {
        name: oriel.name,
        measure: useSelect(oriel, 'Oriel.Select.getOrCreateInstance(select)', '.SelectTrigger', '[role=option]'),
        baseline: useTomSelect,
      },
    ],
  },
  {
    key: 'dates',
    rows: [['Insert # DatePickers, against bare date inputs', 3]],
    size: 500,
    contestants: [
      {
        name: oriel.name,
        measure: swapIn(oriel, datePickers),
        baseline: swapIn(oriel, (size) => datePickers(size).replaceAll(' data-x-toggle="datePicker"', '')),
      },
    ],
  },
  {
    key: 'rest',
    rows: [['Kinds of work while a menu stands open', 0]],
    size: 1,
    mostRounds: 1,
    contestants: [{ name: oriel.name, measure: leaveMenuOpen(oriel, MENU) }],
  },
  {
    key: 'choices',
    rows: [['Insert # checkboxes in one row of a Form, against a tenth as many', 12]],
    size: 300,
    mostRounds: 3,
    contestants: [
      {
        name: oriel.name,
        measure: connectEach(oriel, [choicesInOneRow], 1),
        baseline: connectEach(oriel, [choicesInOneRow], 10),
      },
    ],
  },
  {
    key: 'leaks',
    mostRounds: 1,
    rows: [['Nodes left by replacing 20 tooltips # times', 0]],
    size: 200,
    contestants: eachLibrary(replaceTooltips),
  },
  {
    key: 'leaks',
    mostRounds: 1,
    rows: [['Nodes left by showing and replacing 20 tooltips # times', 0]],
    size: 200,
    contestants: [{ name: oriel.name, measure: replaceTooltips(oriel, true) }],
  },
];
