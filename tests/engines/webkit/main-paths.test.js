import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { mainPaths } from '../paths.js';
import { startWebKit } from './browser.js';

let browser;
before(async () => (browser = await startWebKit()));
after(() => browser?.close());

for (const [name, walk] of Object.entries(mainPaths)) {
  test(name, async () => {
    await walk(browser);
    assert.deepEqual(await browser.run(() => window.errors), []);
  });
}
