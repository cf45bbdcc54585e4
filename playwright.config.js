import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { firefoxOptions, headlessOptions } from './scripts/browsers.ts';

// *.node.spec.js files need no particular engine, so they run once. *.slow.spec.js files hold the exhaustive matrices,
// *.stack.spec.js files need Django, Rails and Laravel, and *.firefox.spec.js files Firefox.
const chromium = { browserName: 'chromium', launchOptions: headlessOptions() };
const firefox = { browserName: 'firefox', channel: 'moz-firefox', launchOptions: firefoxOptions() };

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.js',
  fullyParallel: true,
  workers: availableParallelism(),
  forbidOnly: !!process.env.CI,
  timeout: 60_000,
  expect: { timeout: 8_000 },
  reporter: [['dot'], ['./tests/support/summary.js']],
  use: { viewport: { width: 1280, height: 720 } },
  projects: [
    { name: 'chromium', testIgnore: /\.(slow|stack|firefox)\./, use: chromium },
    { name: 'matrix', testMatch: /\.slow\./, use: chromium },
    { name: 'stacks', testMatch: /\.stack\./, use: chromium },
    { name: 'firefox', testIgnore: /\.(node|stack)\./, grepInvert: /@chromium/, use: firefox },
  ],
});
