import type { Browser, Page } from '@playwright/test';

export interface Tab {
  page: Page;
  open(html: string): Promise<void>;
  /** The main thread's processor time, in milliseconds, for `work` and all that follows it until the page is at rest. */
  time(work: () => Promise<unknown>): Promise<number>;
  countNodes(): Promise<number>;
  /** One of Chromium's counters, as `RecalcStyleDuration`. Durations are in seconds. */
  metric(name: string): Promise<number>;
}

export const FRAME = 'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))';

const ANIMATIONS = `Promise.allSettled(document.getAnimations()
  .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity).map(({ finished }) => finished))`;

/** The page is at rest once no animation runs and two frames take less than this many milliseconds. */
const RESTING = 4;

/** On a very heavy page even idle frames take longer. What the waits cost still counts. */
const MOST_WAITS = 10;

/** Runs a measurement in a browser context of its own. `serve` returns the address of a page. */
export async function inTab<Result>(
  browser: Browser,
  serve: (html: string) => string,
  measure: (tab: Tab) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  // The same origin first, so that the counters belong to the process that loads the page.
  await page.goto(serve('<!DOCTYPE html>'));
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted: string): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === wanted)?.value ?? NaN;
  };
  const threadTime = async (): Promise<number> => 1000 * (await metric('ThreadTime'));
  const settle = async (): Promise<void> => {
    for (let spent = Infinity, waits = 0; spent > RESTING && waits < MOST_WAITS; waits++) {
      const before = await threadTime();
      await page.evaluate(`${ANIMATIONS}.then(() => ${FRAME}).then(() => ${FRAME})`);
      spent = (await threadTime()) - before;
    }
  };

  const result = await measure({
    page,
    metric,
    async open(html) {
      await page.goto(serve(html), { timeout: 0 });
      await settle();
    },
    async time(work) {
      const before = await threadTime();
      await work();
      await settle();
      return (await threadTime()) - before;
    },
    async countNodes() {
      await settle();
      await session.send('HeapProfiler.collectGarbage');
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Memory.getDOMCounters')).nodes;
    },
  });
  await page.context().close();
  if (errors[0]) throw errors[0];
  return result;
}
