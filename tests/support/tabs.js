// A new browser context costs more than most tests do, so a worker's tests share a tab for as long as it stays clean.
// Each test has a server on a port of its own, and with that its own origin and storage.

/** Calls that outlast a navigation. A test that makes one is its tab's last. */
const LASTING = {
  page: ['addInitScript', 'emulateMedia', 'exposeFunction', 'route', 'goBack', 'goForward', 'close', 'requestGC'],
  keyboard: ['down'],
  mouse: ['down'],
  clock: ['install', 'setFixedTime', 'setSystemTime'],
  context: ['addInitScript', 'grantPermissions', 'newCDPSession', 'newPage', 'route', 'setOffline'],
};

async function openTab(browser, key) {
  const context = await browser.newContext();
  const page = await context.newPage();
  const tab = { key, page, isClean: true };
  for (const [name, owner] of Object.entries({
    page,
    keyboard: page.keyboard,
    mouse: page.mouse,
    clock: page.clock,
    context,
  })) {
    for (const method of LASTING[name]) {
      const original = owner[method].bind(owner);
      owner[method] = (...parameters) => {
        tab.isClean = false;
        return original(...parameters);
      };
    }
  }
  return tab;
}

/** Tells whether the tab is now fit for another test. */
async function tidy(page, viewport) {
  // In Firefox, Tab on the last control takes the focus to the browser's own controls, where it stays.
  const isFirefox = page.context().browser().browserType().name() === 'firefox';
  if (isFirefox && !(await page.evaluate(() => document.hasFocus()))) return false;
  await page.removeAllListeners(undefined, { behavior: 'ignoreErrors' });
  // A page that stayed would go on with its timers, requests and navigations during the next test.
  await page.goto('about:blank');
  if (JSON.stringify(page.viewportSize()) !== JSON.stringify(viewport)) await page.setViewportSize(viewport);
  await Promise.all([page.mouse.move(viewport.width - 1, viewport.height - 1), page.context().clearCookies()]);
  return true;
}

export function createTabs(browser) {
  let tab;
  async function discard() {
    await tab?.page.context().close();
    tab = undefined;
  }
  return {
    /** `key` stands for the context's options, which Playwright itself applies. */
    async take(key, isFresh) {
      if (isFresh || tab?.key !== key) await discard();
      tab ??= await openTab(browser, key);
      tab.isClean = !isFresh;
      return tab.page;
    },
    async giveBack(viewport, hasPassed) {
      const { page, isClean } = tab;
      if (!isClean || !hasPassed || page.context().pages().length > 1) return discard();
      // A test may end while a navigation is under way, and then its tab takes no calls.
      const isReady = await tidy(page, viewport).catch(() => false);
      if (!isReady) await discard();
    },
    discard,
  };
}
