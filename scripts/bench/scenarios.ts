import { BARE_MODAL, bootstrap, libraries, type Library, oriel, tomSelect } from './libraries.js';
import { FRAME, type Tab } from './tab.js';

/** Gives one figure for each of its scenario's rows. */
export type Measure = (tab: Tab, size: number) => Promise<number[]>;

export interface Scenario {
  key: string;
  /** Titles, with `#` for the size, and Oriel's budgets: ratios, or counts where there is no baseline. */
  rows: [title: string, budget?: number][];
  size: number;
  contestants: { name: string; measure: Measure; baseline?: Measure }[];
}

type Linked = Partial<Pick<Library, 'styles' | 'script'>>;

const pageOf = (
  { styles = [], script }: Linked,
  body: string,
  init = '',
): string => `<!DOCTYPE html><meta charset="utf-8">
  ${styles.map((href) => `<link rel="stylesheet" href="/${href}">`).join('')}
  <body>${body}${script ? `<script src="/${script}"></script><script>{ const scope = document; ${init} }</script>` : ''}`;

const repeat = (count: number, html: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => html(index)).join('');

const loadTooltips =
  (library: Library, linked: Linked): Measure =>
  async (tab, size) => [
    await tab.time(() =>
      tab.open(
        pageOf(
          linked,
          repeat(size, () => `<div>${library.tooltip}</div>`),
          library.initTooltips,
        ),
      ),
    ),
  ];

const openModal =
  (linked: Linked, modal: string): Measure =>
  async (tab, size) => {
    const rows = repeat(
      size,
      (index) => `<tr><td>${index}</td><td>Project ${index}</td><td><a href="#">Open</a></td></tr>`,
    );
    await tab.open(pageOf(linked, `${modal}<table>${rows}</table>`));
    const clickToFrame = `(async () => {
      const start = performance.now();
      document.getElementById('open').click();
      do await ${FRAME}; while (!document.getElementById('content').offsetHeight);
      return performance.now() - start;
    })()`;
    let elapsed = NaN;
    const total = await tab.time(async () => (elapsed = await tab.page.evaluate<number>(clickToFrame)));
    return [elapsed, total];
  };
const openBareModal = openModal({}, BARE_MODAL);

const replaceTooltips =
  (library: Library, isShown = false): Measure =>
  async (tab, size) => {
    await tab.open(pageOf(library, '<div id="scope"></div>'));
    const replace = (times: number): Promise<unknown> =>
      tab.page.evaluate(`(async () => {
        for (let count = 0; count < ${times}; count++) {
          scope.innerHTML = ${JSON.stringify(library.tooltip.repeat(20))};
          ${library.initTooltips ?? ''};
          await new Promise((resolve) => setTimeout(resolve));
          ${isShown ? `for (const element of scope.querySelectorAll('button')) ${library.showTooltip};` : ''}
        }
        scope.replaceChildren();
      })()`);
    await replace(1);
    const before = await tab.countNodes();
    await replace(size);
    return [Math.max(0, (await tab.countNodes()) - before)];
  };

const WORDS = ['amber', 'birch', 'cedar', 'delta', 'ember', 'fjord', 'grove', 'heath', 'inlet', 'juniper'];

const useSelect =
  (linked: Linked, start: string, control: string, option: string): Measure =>
  async (tab, size) => {
    const options = repeat(
      size,
      (index) => `<option value="${index}">${WORDS[index % 10]} ${WORDS[index % 7]} ${index}</option>`,
    );
    await tab.open(
      pageOf(linked, `<select id="select" class="Select" aria-label="Place" data-x-search>${options}</select>`),
    );
    const { page } = tab;
    const startTime = await tab.time(() => page.evaluate(`void ${start}`));
    const [x, y] = await page.evaluate<[number, number]>(
      `(({ x, y }) => [x + 20, y + 12])(document.querySelector('${control}').getBoundingClientRect())`,
    );
    const type = async (...keys: string[]): Promise<void> => {
      for (const key of keys) {
        await page.keyboard.press(key);
        await page.evaluate(FRAME);
      }
    };
    const timeEach = async (keys: string[], found: string): Promise<number> => {
      const time = await tab.time(() => type(...keys));
      const first = await page.locator(option).first().textContent();
      if (!first?.includes(found)) throw new Error(`The search for "${found}" found "${first}"`);
      return time / keys.length;
    };
    const opening = await tab.time(() => page.mouse.click(x, y));
    const firstKey = await tab.time(() => type('e'));
    const restOfWord = await timeEach([...'mber'], 'ember');
    await tab.time(() => type('ControlOrMeta+A', '1'));
    const restOfNumber = await timeEach(['2', '3', 'Backspace', '4'], '124');
    return [startTime, opening, firstKey, restOfWord, restOfNumber];
  };
const useTomSelect = useSelect(
  tomSelect,
  'new TomSelect(select, { refreshThrottle: 0 })',
  '.ts-control',
  '.ts-dropdown .option',
);

const insertNodes =
  (linked: Linked): Measure =>
  async (tab, size) => {
    const times = [];
    for (const batch of [size, 100]) {
      await tab.open(pageOf(linked, '<div id="feed"></div>'));
      const insert = `(async () => {
        for (let count = 1; count <= ${size}; count++) {
          const line = document.createElement('p');
          line.className = 'line';
          line.textContent = 'Line ' + count;
          feed.append(line);
          if (count % ${batch} === 0) await ${FRAME};
        }
      })()`;
      times.push(await tab.time(() => tab.page.evaluate(insert)));
    }
    return times;
  };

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
