import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { chromiumOptions } from '../../../scripts/browsers.ts';
import { documentOf, startServer } from '../../support/server.js';

const PATIENCE = { timeout: 30_000 };

function configure(path, text) {
  const file = join(process.env.XDG_CONFIG_HOME, path);
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, text);
}

/** Orca reading a headed Chromium. Keys go through the X server, where Orca hears them as it would a person's. */
export async function startOrca() {
  configure(
    'speech-dispatcher/speechd.conf',
    'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n',
  );
  configure(
    'orca/user-settings.conf',
    JSON.stringify({
      general: { sayAllOnLoad: false, pageSummaryOnLoad: false, enableKeyEcho: false },
      profiles: { default: { profile: ['Default', 'default'] } },
      pronunciations: {},
      keybindings: {},
    }),
  );

  const windowManager = spawn('openbox', { stdio: 'ignore' });
  // On a terminal, Orca writes its log a line at a time.
  const orca = spawn('script', ['-qfc', 'orca --debug-file /dev/tty', '/dev/null'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  let log = '';
  orca.stdout.on('data', (data) => (log += data));
  const spoken = () =>
    [...log.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice|\{|$)/gm)].map(([, words]) => words.trim()).join(' ');

  /** Waits until what was said since the last action matches every pattern. */
  async function hear(...patterns) {
    for (const pattern of patterns) await expect.poll(spoken, PATIENCE).toMatch(pattern);
  }
  const act = (...command) => {
    log = '';
    execFileSync('xdotool', command);
  };
  await hear(/Screen reader on/);

  const options = chromiumOptions();
  const browser = await chromium.launch({
    ...options,
    headless: false,
    args: [...options.args, '--force-renderer-accessibility'],
  });
  const page = await browser.newPage({ viewport: null });
  const server = await startServer();
  let pages = 0;

  return {
    page,
    hear,
    press: (key) => act('key', key),
    type: (text) => act('type', text),
    /** Loads a page and clicks a button at its start, so that Tab leads into the markup. */
    async load(html) {
      const name = `Start ${++pages}`;
      await page.goto(
        server.add(`/page-${pages}`, documentOf(`<button style="width:100%;height:200px">${name}</button>${html}`)),
      );
      const point = await page.evaluate(() => [screenX + 300, screenY + outerHeight - innerHeight + 100]);
      act('mousemove', ...point.map(String), 'click', '1');
      await hear(new RegExp(`${name} push button`));
    },
    async close() {
      await browser.close();
      server.close();
      orca.kill();
      windowManager.kill();
    },
  };
}
