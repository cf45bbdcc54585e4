// Every plugin through every morpher. The cases are in tests/components/*/morph-cases.js.
import { gather } from '../support/gather.js';
import { MORPHERS, test } from './morphers.js';

const cases = await gather('morph-cases.js');

for (const morpher of Object.keys(MORPHERS)) {
  for (const [title, { html, act, check }] of Object.entries(cases)) {
    test(`${morpher}: ${title}`, async ({ page, openLive }) => {
      const morph = await openLive(morpher, html);
      await act(page);
      await morph();
      await morph();
      await check(page);
    });
  }
}
