import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { Builder, By, Key } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { onPath } from '../../../scripts/browsers.ts';
import { documentOf, startServer } from '../../support/server.js';

const PATIENCE = 15_000;

const findMiniBrowser = () =>
  process.env.ORIEL_WEBKIT ??
  readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`))
    .find(existsSync);

const keyOf = (name) =>
  name === 'Backspace' ? Key.BACK_SPACE : Key[name.replace(/(?<=.)[A-Z]/g, '_$&').toUpperCase()];

const NOTE_ERRORS = `<script>window.errors = []; onerror = console.warn = (message) => errors.push(message);</script>`;

/** WebKitGTK on a virtual screen, behind the driver that the main paths are written against. */
export async function startWebKit() {
  if (!onPath('WebKitWebDriver') || !onPath('xvfb-run')) {
    throw new Error('These tests need WebKitGTK: sudo apt-get install webkit2gtk-driver xvfb xauth');
  }
  const port = await findFreePort('127.0.0.1');
  const service = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x1000x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  // The whole group: the screen, the driver and the browser.
  const stopService = () => process.kill(-service.pid);
  service.unref();
  process.once('exit', stopService);
  await waitForServer(`http://127.0.0.1:${port}`, 60_000);
  const driver = await new Builder()
    .usingServer(`http://127.0.0.1:${port}`)
    .withCapabilities({
      browserName: 'MiniBrowser',
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    })
    .build();
  const server = await startServer();
  let pages = 0;

  const run = (fn, ...args) => driver.executeScript(`return (${fn})(...arguments)`, ...args);
  const until = (fn, ...args) => driver.wait(() => run(fn, ...args).catch(() => false), PATIENCE, `${fn} ${args}`, 50);
  async function pointAt(selector) {
    await until(
      (wanted) =>
        document.querySelector(wanted) && !document.getAnimations().some(({ playState }) => playState === 'running'),
      selector,
    );
    return driver.actions().move({ origin: await driver.findElement(By.css(selector)), duration: 0 });
  }

  return {
    run,
    until,
    async load(html) {
      await driver.get(server.add(`/page-${++pages}`, documentOf(html, { head: NOTE_ERRORS })));
      await driver.actions().move({ x: 0, y: 0, duration: 0 }).perform();
    },
    click: async (selector) => (await pointAt(selector)).click().perform(),
    hover: async (selector) => (await pointAt(selector)).perform(),
    type: (text) => driver.actions().sendKeys(text).perform(),
    async press(...names) {
      for (const name of names) {
        const keys = name.split('+').map(keyOf);
        const actions = driver.actions();
        for (const key of keys) actions.keyDown(key);
        for (const key of keys.reverse()) actions.keyUp(key);
        await actions.perform();
      }
    },
    async close() {
      await driver.quit();
      server.close();
    },
  };
}
