import { defineConfig } from '@playwright/test';
import { chromiumOptions, firefoxOptions } from './scripts/browsers.ts';

const engines = (process.env.ORIEL_ENGINES ?? 'chromium').split(',');

const projects = [
  // *.node.spec.js files need no particular engine, so they run once.
  { name: 'chromium', use: { browserName: 'chromium', launchOptions: chromiumOptions() } },
  {
    name: 'firefox',
    testIgnore: /\.node\.spec/,
    use: { browserName: 'firefox', channel: 'moz-firefox', launchOptions: firefoxOptions() },
  },
];

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.js',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  timeout: 60_000,
  expect: { timeout: 8_000 },
  reporter: [['dot'], ['./tests/support/summary.js']],
  use: { viewport: { width: 1280, height: 720 } },
  projects: projects.filter(({ name }) => engines.includes(name)),
});
