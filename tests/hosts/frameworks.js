import { test as base, expect } from '../support/fixtures.js';

const htmxRequest = (path) => `hx-get="${path}" hx-target="#slot"`;

/**
 * How each library is told to do the same things. `fills` are the attributes of a link whose response goes
 * into #slot, and `morph` runs in the page to morph it into a fresh copy of itself.
 */
export const FRAMEWORKS = [
  {
    name: 'htmx 2',
    head: '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>',
    body: 'hx-boost="true"',
    fills: htmxRequest,
    slot: (content) => `<div id="slot">${content}</div>`,
    fragment: (content) => content,
  },
  {
    name: 'htmx 4',
    head: '<script src="/node_modules/htmx4/dist/htmx.min.js"></script>',
    body: 'hx-boost:inherited="true"',
    fills: htmxRequest,
    morph: () => void window.htmx.ajax('GET', '/one', { target: 'body', swap: 'innerMorph' }),
    slot: (content) => `<div id="slot">${content}</div>`,
    fragment: (content) => content,
  },
  {
    name: 'Turbo',
    head: `<meta name="turbo-refresh-method" content="morph">
      <script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`,
    body: '',
    fills: () => 'data-turbo-frame="slot" data-turbo-prefetch="false"',
    morph: () => window.Turbo.visit('/one', { action: 'replace' }),
    slot: (content) => `<turbo-frame id="slot">${content}</turbo-frame>`,
    fragment: (content) => `<turbo-frame id="slot">${content}</turbo-frame>`,
  },
];

const BUSY = '.htmx-request, .htmx-settling, .htmx-added, [aria-busy=true], [data-turbo-preview]';

export const test = base.extend({
  framework: [FRAMEWORKS[0], { option: true }],

  /** A site of the pages /one and /two, run by the framework. A full page load after the first fails the test. */
  async site({ page, server, framework, warnings }, use) {
    void warnings;
    let loads = 0;
    let renders = 0;
    page.on('request', (request) => (loads += request.isNavigationRequest()));
    const pageOf = (title, content) => `<!DOCTYPE html>
      <html lang="en">
        <head>
          <title>${title}</title>
          <link rel="stylesheet" href="/dist/oriel.min.css">
          ${framework.head}
          <script src="/dist/oriel.min.js" defer></script>
        </head>
        <body ${framework.body}><main><h1>${title}</h1><p id="render">${++renders}</p>${content}</main></body>
      </html>`;
    const idle = () => expect(page.locator(BUSY)).toHaveCount(0);
    const expectPage = async (title) => {
      await expect(page.locator('h1')).toHaveText(title);
      await expect(page).toHaveURL(new RegExp(`/${title.toLowerCase()}$`));
      await idle();
    };
    const rendering = () => page.locator('#render').textContent();

    await use({
      idle,
      expectPage,
      /** Each page's content is text, or a function that gives it at each request. */
      async open(one, two = '') {
        const textOf = (content) => (typeof content === 'function' ? content() : content);
        server.add('/two', () => pageOf('Two', `<a href="/one">To one</a>${textOf(two)}`));
        await page.goto(server.add('/one', () => pageOf('One', `<a href="/two">To two</a>${textOf(one)}`)));
      },
      /** A link that fills the slot with `content`. */
      linkTo(path, content, attributes = '') {
        server.add(path, framework.fragment(content));
        return `<a href="${path}" ${framework.fills(path)} ${attributes}>Load ${path.slice(1)}</a>`;
      },
      async follow(name, title) {
        await page.getByRole('link', { name }).click();
        await expectPage(title);
      },
      back: () => page.evaluate(() => history.back()),
      forward: () => page.evaluate(() => history.forward()),
      /** Morphs without touching the focus, as a broadcast from the server does. */
      async morph() {
        const before = await rendering();
        const heading = await page.locator('h1').elementHandle();
        await page.evaluate(framework.morph);
        await expect(page.locator('#render')).not.toHaveText(before);
        await idle();
        expect(await heading.evaluate(({ isConnected }) => isConnected), 'morphed, not replaced').toBe(true);
      },
    });
    expect(loads, 'full page loads').toBe(1);
  },
});

export function forEachFramework(define, frameworks = FRAMEWORKS) {
  for (const framework of frameworks) {
    test.describe(framework.name, () => {
      test.use({ framework });
      define(framework);
    });
  }
}
