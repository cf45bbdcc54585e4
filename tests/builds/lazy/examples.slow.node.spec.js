import { examples } from '../../support/examples.js';
import { example, expect, settled, test } from '../../support/fixtures.js';
import { LAZY } from '../../support/server.js';

test('every example ends up wired as under the full script', async ({ page, load }) => {
  test.setTimeout(400_000);
  const wiring = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('main *')].map(
        (element) => `${element.localName} ${element.getAttributeNames().sort()}`,
      ),
    );
  for (const name of examples.filter(
    (name) => /data-x-/.test(example(name)) && !/^<!doctype|<script/i.test(example(name)),
  )) {
    await load(example(name));
    await settled(page);
    const expected = await wiring();
    await load(example(name), LAZY);
    await expect.poll(wiring, name).toEqual(expected);
  }
});
