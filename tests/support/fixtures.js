import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { documentOf, startServer } from './server.js';
import { createTabs } from './tabs.js';

export { expect };
export { documentOf, example } from './server.js';

export const test = base.extend({
  /** For a test that needs an empty history, or leaves something behind that a navigation does not clear. */
  freshTab: [false, { option: true }],

  tabs: [
    async ({ browser }, use) => {
      const tabs = createTabs(browser);
      await use(tabs);
      await tabs.discard();
    },
    { scope: 'worker' },
  ],

  async page(
    {
      tabs,
      freshTab,
      viewport,
      hasTouch,
      isMobile,
      locale,
      timezoneId,
      colorScheme,
      javaScriptEnabled,
      contextOptions,
    },
    use,
    testInfo,
  ) {
    const options = {
      viewport,
      hasTouch,
      isMobile,
      locale,
      timezoneId,
      colorScheme,
      javaScriptEnabled,
      contextOptions,
    };
    await use(await tabs.take(JSON.stringify(options), freshTab));
    await tabs.giveBack(viewport, testInfo.status === 'passed');
  },

  context: ({ page }, use) => use(page.context()),

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async server({}, use) {
    const server = await startServer();
    await use(server);
    server.close();
  },

  /** Oriel's warnings, policy violations and uncaught errors. Any that a test does not take out with `splice` fail it. */
  async warnings({ page }, use) {
    const warnings = [];
    page.on('console', (message) => message.text().startsWith('Oriel') && warnings.push(message.text()));
    page.on(
      'console',
      (message) => /Content.Security.Policy|Trusted/.test(message.text()) && warnings.push(message.text()),
    );
    page.on('pageerror', (error) => warnings.push(`Uncaught ${error.message}`));
    await use(warnings);
    expect(warnings, 'warnings and errors that the test did not expect').toEqual([]);
  },

  /** Loads a fragment or whole page. Options: `dir`, `theme`, `head`, `styles`, `script`, `headers`. */
  async load({ page, server, warnings }, use) {
    void warnings;
    await use((body, options) => page.goto(server.add('/page', documentOf(body, options), options?.headers)));
  },
});

/** The details of a test or group that needs what Playwright cannot do in Firefox, whose project leaves it out. */
export const chromiumOnly = (need) => ({
  tag: '@chromium',
  annotation: { type: 'engine', description: `Playwright has no ${need} in Firefox` },
});

/** Resolves once running transitions have ended and a frame has been drawn. */
export const settled = (page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const finite = document
      .getAnimations()
      .filter((animation) => animation.effect.getComputedTiming().endTime < Infinity)
      // One in content that the browser skips never ends.
      .filter(({ effect }) => effect.target.checkVisibility());
    await Promise.allSettled(finite.map((animation) => animation.finished));
    await new Promise(requestAnimationFrame);
  });

/** An element's box once it is at rest. */
export async function boxOf(locator) {
  await settled(locator.page());
  return locator.evaluate((element) => element.getBoundingClientRect().toJSON());
}

/** Starts noting a plugin's show and hide events. The result reads them, as "show" or "hide:escape". */
export async function recordEvents(page, plugin) {
  const log = await page.evaluateHandle((name) => {
    const events = [];
    for (const type of ['show', 'shown', 'hide', 'hidden']) {
      document.addEventListener(`${type}.${name}`, ({ detail }) =>
        events.push(detail?.reason ? `${type}:${detail.reason}` : type),
      );
    }
    return events;
  }, plugin);
  return () => log.jsonValue();
}

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Checks the page as it stands against WCAG 2.2 AA and axe's best practices. */
export async function expectAccessible(page) {
  await settled(page);
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const violations = await page.evaluate(async () => {
    const rules = { 'target-size': { enabled: true }, 'page-has-heading-one': { enabled: false } };
    const results = await window.axe.run({ rules, resultTypes: ['violations'] });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  });
  expect(violations).toEqual([]);
}
