// `npm test`: makes sure of a browser, builds, and runs Playwright. Arguments go on to Playwright.
import { spawnSync } from 'node:child_process';
import { findChromium, onPath } from './browsers.js';

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

const run = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, { stdio: 'inherit' }).status === 0;

if (!findChromium() && process.getuid?.() === 0 && onPath('apt-get')) {
  if (run('apt-get', 'update')) {
    run(
      'apt-get',
      'install',
      '-y',
      '--no-install-recommends',
      'chromium',
      'chromium-headless-shell',
      'fonts-noto-core',
    );
  }
}
if (!findChromium()) run(process.execPath, PLAYWRIGHT, 'install', 'chromium');
if (!findChromium()) {
  console.error(
    'The tests need Chromium, and it could not be installed. Do one of these, then run `npm test` again:\n' +
      '  sudo apt-get install chromium\n' +
      '  npx playwright install --with-deps chromium\n' +
      '  export ORIEL_CHROMIUM=/path/to/chrome',
  );
  process.exit(1);
}

const given = process.argv.slice(2);
const projects = given.some((argument) => argument.startsWith('--project')) ? [] : ['--project=chromium'];
const passed =
  run(process.execPath, '--import', 'tsx', 'scripts/build.ts') &&
  run(process.execPath, PLAYWRIGHT, 'test', ...projects, ...given);
process.exit(passed ? 0 : 1);
