import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { test as base } from '../support/fixtures.js';

export const test = base.extend({
  /** The site, built and served as `npm start` does it, once for each worker. */
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use, { workerIndex }) => {
      const folder = `test-results/site-${workerIndex}`;
      const env = { ...process.env, ORIEL_SITE: folder, PORT: '0' };
      execFileSync(process.execPath, ['node_modules/@11ty/eleventy/cmd.cjs', '--quiet'], { env });
      const server = spawn(process.execPath, ['site/serve.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
      const [printed] = await once(server.stdout, 'data');
      const pages = readdirSync(folder, { recursive: true })
        .map((path) => `/${path.replaceAll('\\', '/')}`)
        .filter((path) => /^\/(docs\/.*|gallery\/)?index\.html$/.test(path))
        .map((path) => path.slice(0, -'index.html'.length));
      await use({ folder, pages, origin: /http:\/\/[^/]+/.exec(printed)[0] });
      server.kill();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  async baseURL({ site }, use) {
    await use(site.origin);
  },

  /** Opens a path of the site. Oriel's warnings and uncaught errors fail the test. */
  async visit({ page, warnings }, use) {
    void warnings;
    await use((path) => page.goto(path));
  },
});
