// `npm run test:speech`: runs the Orca tests on a virtual screen, with a session bus and settings of their own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium, onPath } from './browsers.js';

const PROGRAMS = ['orca', 'speech-dispatcher', 'openbox', 'xdotool', 'xvfb-run', 'dbus-run-session', 'script'];

if (!findChromium() || !PROGRAMS.every((name) => onPath(name))) {
  console.error(
    'These tests need Linux and: sudo apt-get install chromium orca speech-dispatcher openbox xdotool xvfb xauth dbus-x11',
  );
  process.exit(1);
}

const home = mkdtempSync(join(tmpdir(), 'oriel-speech-'));
const { status } = spawnSync(
  'xvfb-run',
  [
    '-a',
    'dbus-run-session',
    '--',
    process.execPath,
    '--import',
    'tsx',
    '--test',
    '--test-reporter=spec',
    // One at a time: they share a screen.
    '--test-concurrency=1',
    ...readdirSync('tests/engines/speech')
      .filter((name) => name.endsWith('.test.js'))
      .map((name) => `tests/engines/speech/${name}`),
  ],
  {
    // The session bus reports each service that it starts; the tests report on standard output.
    stdio: ['ignore', 'inherit', 'ignore'],
    env: {
      ...process.env,
      XDG_CONFIG_HOME: home,
      XDG_DATA_HOME: home,
      XDG_CACHE_HOME: home,
      XDG_RUNTIME_DIR: home,
      LANG: 'C.UTF-8',
    },
  },
);
rmSync(home, { recursive: true, force: true });
process.exit(status ?? 1);
