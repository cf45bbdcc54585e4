import { expect, test as base } from '../support/fixtures.js';

const script = (path, attributes = '') => `<script src="/node_modules/${path}" ${attributes}></script>`;

/** Each `morph` runs in the page, and morphs it into what the server now sends for its address. */
export const MORPHERS = {
  Turbo: {
    head: `<meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">
      ${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}`,
    morph: () => window.Turbo.visit(location.href, { action: 'replace' }),
  },
  'htmx 4': {
    head: script('htmx4/dist/htmx.min.js'),
    morph: () => void window.htmx.ajax('GET', location.pathname, { target: 'body', swap: 'innerMorph' }),
  },
  'htmx 2': {
    head: script('htmx.org/dist/htmx.min.js') + script('idiomorph/dist/idiomorph-ext.min.js'),
    morph() {
      const main = document.querySelector('main');
      main.setAttribute('hx-ext', 'morph');
      void window.htmx.ajax('GET', location.pathname, { source: main, target: main, select: 'main', swap: 'morph' });
    },
  },
  idiomorph: {
    head: script('idiomorph/dist/idiomorph.min.js'),
    async morph() {
      const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
      window.Idiomorph.morph(document.body, page.body.innerHTML, { morphStyle: 'innerHTML' });
    },
  },
  Alpine: {
    head: script('@alpinejs/morph/dist/cdn.min.js', 'defer') + script('alpinejs/dist/cdn.min.js', 'defer'),
    async morph() {
      const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
      window.Alpine.morph(document.querySelector('main'), page.querySelector('main').outerHTML);
    },
  },
};

export const test = base.extend({
  /** `open(morpher, html)` loads a page, and returns a function that morphs it: into other HTML, or the same. */
  async openLive({ page, server, warnings }, use) {
    void warnings;
    await use(async (morpher, first) => {
      const { head, morph } = MORPHERS[morpher];
      let html = first;
      let renders = 0;
      const render = () => `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Live</title>
        <link rel="stylesheet" href="/dist/oriel.min.css">${head}<script src="/dist/oriel.min.js" defer></script>
        </head><body><main><p id="render">${++renders}</p>${html}</main></body></html>`;
      await page.goto(server.add('/live', render));
      return async (next = html) => {
        html = next;
        const counter = await page.locator('#render').elementHandle();
        const before = await counter.textContent();
        await page.evaluate(morph);
        // Read through the handle, which only follows if the page was morphed and not replaced.
        await expect.poll(() => counter.textContent(), { intervals: [20, 50, 100] }).not.toBe(before);
      };
    });
  },
});
