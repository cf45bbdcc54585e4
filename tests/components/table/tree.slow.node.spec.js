import { headlessOptions } from '../../../scripts/browsers.ts';
import { example, expect, test } from '../../support/fixtures.js';
import { LONG } from './long.js';

// As when a screen reader runs: otherwise Chromium keeps skipped rows' cells out of its tree.
const options = headlessOptions();
test.use({ launchOptions: { ...options, args: [...options.args, '--force-renderer-accessibility'] } });

test("a stacked and a long table are whole tables in the browser's accessibility tree", async ({ page, load }) => {
  for (const [markup, counts] of [
    [`<div style="width: 300px">${example('table/stack')}</div>`, { table: 1, row: 5, columnheader: 4, cell: 12 }],
    [LONG, { table: 1, row: 201, columnheader: 3, cell: 600 }],
  ]) {
    await load(markup);
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    for (const [name, count] of Object.entries(counts)) {
      expect(nodes.filter(({ ignored, role }) => !ignored && role.value === name).length, name).toBe(count);
    }
    await session.detach();
  }
});
