// Django 3.2's markup, as it was printed. Django 6 prints its own in tests/apps/stacks.
import { readFileSync } from 'node:fs';
import { test } from '../../support/fixtures.js';
import { expectErrorsRead, expectSoundLayout, PLACES } from './printed.js';

const printed = JSON.parse(readFileSync('tests/components/form/django-3.2.json', 'utf8'));

for (const layout of ['as_p', 'as_ul', 'as_table']) {
  test(`Django 3.2's ${layout} holds in a page, a card and a modal`, async ({ page, load }) => {
    for (const place of Object.keys(PLACES)) await expectSoundLayout({ page, load }, printed[layout], place, 360);
    await expectSoundLayout({ page, load }, printed[`${layout} refused`], 'page', 1280);
    await expectErrorsRead({ page, load }, printed[`${layout} refused`]);
  });
}
