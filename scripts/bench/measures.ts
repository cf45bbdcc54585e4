// The work that is timed or counted, for any library.
import { setTimeout } from 'node:timers/promises';
import { BARE_MODAL, type Library, tomSelect } from './libraries.js';
import { FRAME, type Tab } from './tab.js';

/** Gives one figure for each of its scenario's rows. */
export type Measure = (tab: Tab, size: number) => Promise<number[]>;

type Linked = Partial<Pick<Library, 'styles' | 'script'>>;

export const pageOf = (
  { styles = [], script }: Linked,
  body: string,
  init = '',
): string => `<!DOCTYPE html><meta charset="utf-8">
  ${styles.map((href) => `<link rel="stylesheet" href="/${href}">`).join('')}
  <body>${body}${script ? `<script src="/${script}"></script><script>{ const scope = document; ${init} }</script>` : ''}`;

export const repeat = (count: number, html: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => html(index)).join('');

/** Swaps markup into a page that is at rest. Gives the processor time, and the part of it that went on style. */
export const swapIn =
  (linked: Linked, markup: (size: number) => string, init = ''): Measure =>
  async (tab, size) => {
    await tab.open(pageOf(linked, '<div id="scope"></div>'));
    await tab.page.evaluate((html) => void Object.assign(window, { html }), markup(size));
    const styleBefore = await tab.metric('RecalcStyleDuration');
    const time = await tab.time(() => tab.page.evaluate(`scope.innerHTML = html; ${init}; undefined`));
    return [time, 1000 * ((await tab.metric('RecalcStyleDuration')) - styleBefore)];
  };

export const restyle =
  (styles: string[], markup: (size: number) => string): Measure =>
  async (tab, size) =>
    (await swapIn({ styles }, markup)(tab, size)).slice(1);

/** How many of script, style and layout run at all in half a second, while a menu stands open. */
export const leaveMenuOpen =
  (linked: Linked, menu: string): Measure =>
  async (tab) => {
    await tab.open(pageOf(linked, menu));
    await tab.time(() => tab.page.locator('button').first().click());
    if ((await tab.page.locator(':popover-open').count()) !== 1) throw new Error('The menu did not open');
    await tab.time(() => Promise.resolve());
    const read = (): Promise<number[]> =>
      Promise.all(['ScriptDuration', 'RecalcStyleCount', 'LayoutCount'].map(tab.metric));
    const before = await read();
    await setTimeout(500);
    return [(await read()).filter((value, index) => value !== before[index]).length];
  };

/** The time to connect each piece of markup, repeated `size` times over `divisor`. */
export const connectEach =
  (linked: Linked, pieces: ((count: number) => string)[], divisor: number): Measure =>
  async (tab, size) => {
    const times = [];
    for (const piece of pieces) times.push((await swapIn(linked, piece)(tab, size / divisor))[0] ?? NaN);
    return times;
  };

export const openModal =
  (linked: Linked, modal: string): Measure =>
  async (tab, size) => {
    const rows = repeat(
      size,
      (index) => `<tr><td>${index}</td><td>Project ${index}</td><td><a href="#">Open</a></td></tr>`,
    );
    await tab.open(pageOf(linked, `${modal}<table>${rows}</table>`));
    const time = await tab.time(() => tab.page.evaluate(`document.getElementById('open').click()`));
    if (!(await tab.page.locator('#content').isVisible())) throw new Error('The modal did not open');
    return [time];
  };
export const openBareModal = openModal({}, BARE_MODAL);

export const replaceTooltips =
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

export const useSelect =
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
    return [startTime + opening, opening, firstKey, restOfWord, restOfNumber];
  };
export const useTomSelect = useSelect(
  tomSelect,
  'new TomSelect(select, { refreshThrottle: 0 })',
  '.ts-control',
  '.ts-dropdown .option',
);

export const insertNodes =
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
