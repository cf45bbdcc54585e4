// The benchmark's rows: who is measured against what, and Oriel's budgets.
import { bootstrap, libraries, type Library, oriel } from './libraries.js';
import {
  insertNodes,
  loadTooltips,
  type Measure,
  openBareModal,
  openModal,
  replaceTooltips,
  useSelect,
  useTomSelect,
} from './measures.js';

export interface Scenario {
  key: string;
  /** Titles, with `#` for the size, and Oriel's budgets: ratios, or counts where there is no baseline. */
  rows: [title: string, budget?: number][];
  size: number;
  contestants: { name: string; measure: Measure; baseline?: Measure }[];
}

const eachLibrary = (
  measure: (library: Library) => Measure,
  baseline?: (library: Library) => Measure,
): Scenario['contestants'] =>
  libraries.map((library) => ({ name: library.name, measure: measure(library), baseline: baseline?.(library) }));

export const scenarios: Scenario[] = [
  {
    key: 'tooltips',
    rows: [['Load a page with # tooltips', 1.1]],
    size: 10_000,
    contestants: eachLibrary(
      (library) => loadTooltips(library, library),
      (library) => loadTooltips(library, { styles: library.styles }),
    ),
  },
  {
    key: 'tooltips',
    rows: [['Load a page with # tooltips, delegated by one init call']],
    size: 10_000,
    contestants: [
      {
        name: bootstrap.name,
        measure: loadTooltips(
          { ...bootstrap, initTooltips: `new bootstrap.Tooltip(scope.body, { selector: '[data-bs-toggle=tooltip]' })` },
          bootstrap,
        ),
        baseline: loadTooltips(bootstrap, { styles: bootstrap.styles }),
      },
    ],
  },
  {
    key: 'modal',
    rows: [['Open a modal over # table rows: click to frame', 1.15], ['Open a modal over # table rows: until at rest']],
    size: 10_000,
    contestants: eachLibrary(
      (library) => openModal(library, library.modal),
      () => openBareModal,
    ),
  },
  {
    key: 'observer',
    rows: [
      ['Insert # unrelated nodes at once', 1.1],
      ['Insert # unrelated nodes, 100 a frame', 1.1],
    ],
    size: 10_000,
    contestants: eachLibrary(insertNodes, ({ styles }) => insertNodes({ styles })),
  },
  {
    key: 'select',
    rows: [
      ['Select of # options: start', 0.25],
      ['Select of # options: open'],
      ['Select of # options: first key', 0.5],
      ['Select of # options: later keys of a word', 1],
      ['Select of # options: later keys that each change the results', 1],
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
    key: 'leaks',
    rows: [['Nodes left by replacing 20 tooltips # times', 0]],
    size: 200,
    contestants: eachLibrary(replaceTooltips),
  },
  {
    key: 'leaks',
    rows: [['Nodes left by showing and replacing 20 tooltips # times', 0]],
    size: 200,
    contestants: [{ name: oriel.name, measure: replaceTooltips(oriel, true) }],
  },
];
