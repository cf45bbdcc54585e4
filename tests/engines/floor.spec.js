// The main paths without the newer features that the oldest supported browsers lack.
import { firefoxOptions } from '../../scripts/browsers.ts';
import { expect, test } from '../support/fixtures.js';
import { testMainPaths } from './driver.js';

const options = firefoxOptions();
const TURNED_OFF = [
  'layout.css.anchor-positioning.enabled',
  'layout.css.starting-style-at-rules.enabled',
  'dom.dialog.light-dismiss.enabled',
  'dom.element.commandfor.enabled',
  'dom.closewatcher.enabled',
  'dom.hidden_until_found.enabled',
  'dom.navigation.webidl.enabled',
];
for (const name of TURNED_OFF) options.firefoxUserPrefs[name] = false;

test.skip(({ browserName }) => browserName !== 'firefox', 'Chromium has no switches left for these features');
test.use({ launchOptions: options });

test('anchor positioning, closedby and commands really are unavailable', async ({ page, load }) => {
  await load('');
  const support = await page.evaluate(() => ({
    anchors: CSS.supports('position-area: top'),
    closedBy: 'closedBy' in HTMLDialogElement.prototype,
    commands: 'command' in HTMLButtonElement.prototype,
  }));
  expect(support).toEqual({ anchors: false, closedBy: false, commands: false });
});

testMainPaths();
