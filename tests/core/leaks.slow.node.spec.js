import { example, expect, test } from '../support/fixtures.js';

const CYCLES = 200;

const modalWith = (attributes) => example('modal/basic').replace('class="Modal"', `$& ${attributes}`);

/** Markup, what to click in it, and what must then exist. */
const COMPONENTS = {
  Modal: [modalWith(''), '[data-x-toggle]', ':modal'],
  'Modal with add-ons': [
    modalWith('data-x-draggable data-x-confirm-close="Sure?" data-x-initial-focus="title"'),
    '[data-x-toggle]',
    ':modal',
  ],
  'Modal with a template': [example('modal/template'), '[data-x-toggle]', ':modal'],
  Confirm: ['<button data-x-confirm="Sure?">Go</button>', 'button', '[role=alertdialog]:modal'],
  Tooltip: [example('tooltip/toggle'), '[data-x-toggle]', ':popover-open'],
  'Tooltip in short form': [
    '<button data-x-tooltip="Hint" data-x-trigger="click">Go</button>',
    'button',
    ':popover-open',
  ],
  Menu: [example('menu/levels'), '[data-x-toggle]', ':popover-open'],
  'Menu with search': [example('menu/search'), '[data-x-toggle]', ':popover-open'],
  Select: [example('select/drilldown'), '.SelectTrigger', ':popover-open'],
  Popover: [example('popover/basic'), '[data-x-toggle]', ':popover-open'],
  Tabs: [example('tabs/basic'), '[data-x-target="#files"]', '#files:not([hidden])'],
  ScrollView: [example('scroll-view/horizontal'), 'button', '.ScrollView'],
  Toast: [example('toast/flash').replace('"0"', '"100"'), 'p', '.ToastStack > .Toast'],
  Password: [example('password/element'), '.PasswordToggle', '[type=text]'],
  Describes: [example('hiding/describes'), 'button', '[aria-describedby]'],
};

/** Inserts, opens and removes, with no call to dispose. Returns how often it really opened. */
async function cycle([html, trigger, opened, times]) {
  const main = document.querySelector('main');
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));
  let openings = 0;
  for (let count = 0; count < times; count++) {
    main.innerHTML = html;
    await nextTask();
    main.querySelector(trigger).click();
    await nextTask();
    if (document.querySelector(opened)) openings++;
    main.replaceChildren();
    // These two stand outside the markup that asked for them.
    for (const element of document.querySelectorAll('[role=alertdialog], .Toast')) element.remove();
  }
  return openings;
}

for (const [name, component] of Object.entries(COMPONENTS)) {
  test(`${name} leaves no nodes or listeners after ${CYCLES} cycles`, async ({ page, load }) => {
    test.slow();
    // Icons from the sprite would add the nodes of a document that the browser caches.
    const [html, ...selectors] = [component[0].replace(/<use.*?<\/use>/g, ''), ...component.slice(1)];
    await load('');
    const session = await page.context().newCDPSession(page);
    const count = async () => {
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      return { nodes, jsEventListeners };
    };
    // The first use makes what is kept for good, such as the toast stack.
    await page.evaluate(cycle, [html, ...selectors, 1]);
    const before = await count();
    expect(await page.evaluate(cycle, [html, ...selectors, CYCLES])).toBe(CYCLES);
    await expect
      .poll(async () => {
        const after = await count();
        return Math.max(after.nodes - before.nodes, after.jsEventListeners - before.jsEventListeners, 0);
      })
      .toBe(0);
  });
}

test('closed components add no listeners', async ({ page, load }) => {
  await load('');
  const session = await page.context().newCDPSession(page);
  const listeners = async () => (await session.send('Memory.getDOMCounters')).jsEventListeners;
  const before = await listeners();
  const html = ['modal/basic', 'tooltip/toggle', 'tooltip/short-form', 'menu/search', 'popover/basic', 'tabs/basic']
    .map(example)
    .join('');
  await page.evaluate(
    (markup) => void (document.querySelector('main').innerHTML = markup),
    html.replace(/<use.*?<\/use>/g, ''),
  );
  expect(await page.evaluate(() => document.querySelectorAll('[aria-expanded]').length)).toBe(3);
  expect(await listeners()).toBeLessThanOrEqual(before);
});
