import { dragFiles } from '../file-drop/support.js';
import { example, expect, settled, test } from '../../support/fixtures.js';
import { row, SUMMARY } from './markup.js';

// Playwright's locators fail on such a form, so this test acts from inside the page.
test('a field may be named after any member of its form', async ({ page, load }) => {
  await load('<div id="slot"></div>');
  // The test server answers this action with no content, so the page stays.
  const form = example('repeater/basic')
    .replace(
      'action="#saved">',
      `data-x-submit-once data-x-confirm-leave action="/favicon.ico">${SUMMARY}${row('a', 'Wrong.')}`,
    )
    .replace('</form>', `${example('file-drop/basic')}<button type="reset">Reset</button>%</form>`);
  await page.evaluate((html) => {
    const names = [];
    for (const name in document.createElement('form')) names.push(name);
    const fields = names.map((name) => `<input type="hidden" name="${name}">`).join('');
    document.querySelector('#slot').innerHTML = html.replace('%', fields);
  }, form);
  await settled(page);
  const click = (selector) => page.evaluate((target) => document.querySelector(target).click(), selector);
  const count = (selector) => page.evaluate((target) => document.querySelectorAll(target).length, selector);

  await click('.ErrorSummary a');
  expect(await count('#a:focus[aria-invalid=true][aria-describedby]')).toBe(1);
  await click('[data-x-toggle=repeater]');
  await click('[data-x-dismiss=repeater]');
  await page.evaluate(dragFiles, ['drop', [['a.pdf', '', 1]]]);
  const changes = '.RepeaterRow[hidden], #guests-1-name, .FileDrop__list li';
  expect(await count(changes)).toBe(3);
  await click('[type=reset]');
  expect(await count(changes)).toBe(0);
  await click('[type=submit]');
  expect(await count('.Button--loading')).toBe(1);
});
