import type { Browser, Page } from '@playwright/test';

export interface Tab {
  page: Page;
  open(html: string): Promise<void>;
  /** The main thread's processor time, in milliseconds, for `work` and the frames that follow it. */
  time(work: () => Promise<unknown>): Promise<number>;
  countNodes(): Promise<number>;
}

export const FRAME = 'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))';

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
  const settle = (): Promise<unknown> => page.evaluate(`${FRAME}.then(() => ${FRAME})`);
  const threadTime = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
  };

  const result = await measure({
    page,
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
