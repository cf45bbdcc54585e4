import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test as base, expect } from '../../support/fixtures.js';

export const test = base.extend({
  /** The address that the real entry point prints. Each sign-in gets its own data, so tests can share it. */
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const env = { ...process.env, PORT: '0' };
      const child = spawn(process.execPath, ['examples/app/server.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
      const [output] = await once(child.stdout, 'data');
      await use(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
      child.kill();
    },
    { scope: 'worker' },
  ],

  /** Opens the app and signs in by keyboard. A breach of the app's CSP fails the test. */
  async signIn({ page, origin, warnings }, use) {
    void warnings;
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => console.warn(`Oriel app: ${event.effectiveDirective}`)),
    );
    await use(async () => {
      await page.goto(origin);
      await tabTo(page.getByLabel('Email'));
      await page.keyboard.type('ana@example.com');
      await page.keyboard.press('Tab');
      await page.keyboard.type('tracker');
      await page.keyboard.press('Enter');
      await arriveAt(page, 'Projects');
    });
  },
});

export async function arriveAt(page, name) {
  await expect(page.getByRole('heading', { level: 1, name, exact: true })).toBeVisible();
  await page.waitForLoadState();
}

/** Waits until htmx has finished its requests and wired up what they brought. */
export const htmxIdle = (page) => expect(page.locator('.htmx-request, .htmx-settling, .htmx-added')).toHaveCount(0);

/** Presses Tab until the element has the focus, which proves that the keyboard reaches it. */
export async function tabTo(locator, key = 'Tab') {
  await htmxIdle(locator.page());
  const element = await locator.elementHandle();
  for (let presses = 0; presses < 70; presses++) {
    if (await element.evaluate((target) => target === document.activeElement)) return;
    await locator.page().keyboard.press(key);
  }
  await expect(locator).toBeFocused();
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function retype(page, text) {
  await press(page, 'ControlOrMeta+a', 'Backspace');
  await page.keyboard.type(text);
}
