import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '../../support/fixtures.js';
import { createProject } from './fresh-project.js';
import { withPython } from './python.js';

export { expect };

const QUERY = `import json, sqlite3, sys
database = sqlite3.connect(sys.argv[1])
database.row_factory = sqlite3.Row
print(json.dumps([dict(row) for row in database.execute(sys.argv[2])], default=bytes.decode))`;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs an app by its documented command, with its data in a folder of its own. */
async function startApp(name) {
  const dataDir = mkdtempSync(join(tmpdir(), `oriel-${name}-`));
  const port = await freePort();
  const [command, ...options] = name === 'fresh' ? createProject(dataDir, port) : [`examples/${name}/start`];
  const origin = `http://127.0.0.1:${port}`;
  const server = spawn(command, options, { env: { ...withPython, DATA_DIR: dataDir, PORT: port } });
  const exited = once(server, 'exit');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));

  const isUp = () =>
    fetch(origin).then(
      ({ ok }) => ok,
      () => false,
    );
  return {
    origin,
    dataDir,
    async ready() {
      await expect.poll(async () => server.exitCode !== null || (await isUp()), { timeout: 90_000 }).toBe(true);
      expect(server.exitCode, log).toBeNull();
    },
    /** Reads the app's database itself. */
    rows: (sql) =>
      JSON.parse(execFileSync('python3', ['-c', QUERY, join(dataDir, 'db.sqlite3'), sql], { env: withPython })),
    async stop() {
      server.kill();
      await exited;
      rmSync(dataDir, { recursive: true });
    },
  };
}

export const test = base.extend({
  stack: ['', { option: true }],

  apps: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const apps = new Map();
      await use(apps);
      for (const app of apps.values()) await app.stop();
    },
    { scope: 'worker' },
  ],

  /** The running app. Any answer of 404 or 500, and any warning, fails the test. */
  app: [
    async ({ apps, stack, page, warnings }, use) => {
      if (!apps.has(stack)) apps.set(stack, await startApp(stack));
      const app = apps.get(stack);
      await app.ready();
      page.on('response', (response) => {
        const isBroken = response.status() === 404 || response.status() >= 500;
        if (isBroken && !response.url().endsWith('favicon.ico'))
          warnings.push(`${response.status()} ${response.url()}`);
      });
      async function open(path) {
        await page.goto(app.origin + path, { waitUntil: 'networkidle' });
        if (!page.url().includes('/accounts/login/')) return;
        await page.locator('[name=username]').fill('demo');
        await page.locator('[name=password]').fill('demo');
        await page.keyboard.press('Enter');
        await page.waitForURL(app.origin + path, { waitUntil: 'networkidle' });
      }
      await use({ ...app, open });
    },
    { timeout: 120_000 },
  ],
});

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Waits for the page with this heading, and for its scripts. */
export async function arrive(page, heading) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  await page.waitForLoadState('networkidle');
}

/** The fields that the three apps' event forms require, but for the day. */
export async function fillEvent(page, title) {
  await page.getByLabel('Title').fill(title);
  await page.getByLabel('Contact email').fill('ada@example.com');
  await page.getByLabel('Kind').selectOption('workshop');
  await page.getByRole('radio', { name: 'On site' }).check();
  await page.getByLabel('Seats').fill('12');
}

export async function expectFitsWidth(page, width) {
  await page.setViewportSize({ width, height: 720 });
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(overflow, `overflow at ${width} px`).toBe(0);
}
