import { chromiumOptions } from '../../../scripts/browsers.ts';
import { documentOf, expect, test } from '../../support/fixtures.js';
import { modal } from './support.js';

// Playwright turns this cache off, and its locators lose track of a page restored from it.
const options = chromiumOptions();
test.use({
  launchOptions: { ...options, ignoreDefaultArgs: [...options.ignoreDefaultArgs, '--disable-back-forward-cache'] },
});

for (const [attributes, isKept] of [
  ['', false],
  ['data-x-history', true],
]) {
  test(`a restored page has its modal ${isKept ? 'still open with history' : 'closed'}, and working`, async ({
    page,
    load,
    server,
  }) => {
    server.add('/next', documentOf('<script>onload = () => setTimeout(() => history.back())</script>'));
    server.add('/report', '');
    const head = `<script>
      addEventListener('pageshow', ({ persisted }) => persisted && setTimeout(() => {
        const states = [m.matches(':modal')];
        for (const id of ['close-m', 'open-m']) {
          document.getElementById(id).click();
          states.push(m.matches(':modal'));
        }
        fetch('/report?' + states);
      }));
    </script>`;
    await load(modal({ attributes, body: '<a href="/next">Visit</a>' }), { head });
    await page.click('#open-m');
    await page.getByText('Visit').click({ noWaitAfter: true });
    await expect
      .poll(() => server.requests.find(({ path }) => path === '/report')?.search)
      .toBe(`?${isKept},false,true`);
  });
}
