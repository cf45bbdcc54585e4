// The main paths without the newer features that the oldest supported browsers lack. Only Firefox has switches for them.
import { firefoxOptions } from '../../scripts/browsers.ts';
import { expect, test } from '../support/fixtures.js';
import { testMainPaths } from './driver.js';

const options = firefoxOptions();
const TURNED_OFF = [
  'layout.css.anchor-positioning.enabled',
  'layout.css.starting-style-at-rules.enabled',
  'dom.dialog.light-dismiss.enabled',
  'dom.closewatcher.enabled',
  'dom.hidden_until_found.enabled',
  'dom.navigation.webidl.enabled',
];
for (const name of TURNED_OFF) options.firefoxUserPrefs[name] = false;

test.use({ launchOptions: options });

// Commands have no switch any more, so their effect is cancelled and their properties are taken away.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const cancel = (event) => {
      if (!event.isTrusted) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    addEventListener('command', cancel, true);
    delete HTMLButtonElement.prototype.command;
    delete HTMLButtonElement.prototype.commandForElement;
  }),
);

test('anchor positioning, closedby and commands really are unavailable', async ({ page, load }) => {
  await load('<button command="show-modal" commandfor="m">Open</button><dialog id="m"></dialog>', { script: null });
  await page.click('button');
  const support = await page.evaluate(() => ({
    anchors: CSS.supports('position-area: top'),
    closedBy: 'closedBy' in HTMLDialogElement.prototype,
    commands: document.querySelector('dialog').open,
  }));
  expect(support).toEqual({ anchors: false, closedBy: false, commands: false });
});

testMainPaths();
