// Every whole page on a phone, as written and then with long words and large figures.
import { examples } from '../support/examples.js';
import { example, expect, test } from '../support/fixtures.js';

const head = '<script type="module" src="/tests/look/measures.js"></script>';

const faultsOn = (page) =>
  page.evaluate(() => [
    ...window.measures.brokenFigures(),
    ...window.measures.lostText(),
    ...window.measures.currentOutOfSight(),
    ...(document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : []),
  ]);

test.use({ hasTouch: true });

for (const name of examples.filter((path) => path.startsWith('pages/'))) {
  test(`${name} holds at 320 and 360 px`, async ({ page, load }) => {
    for (const width of [320, 360]) {
      await page.setViewportSize({ width, height: 640 });
      await load(example(name), { head });
      expect.soft(await faultsOn(page), `${width} px`).toEqual([]);
      await page.evaluate(() => window.measures.lengthenData());
      expect.soft(await faultsOn(page), `${width} px, with long data`).toEqual([]);
    }
  });
}

test('the invoices show their amounts without scrolling', async ({ page, load }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  for (const name of ['record-detail', 'invoice', 'dashboard']) {
    await load(example(`pages/${name}`));
    expect(await page.locator('.TableWrapper').evaluate((box) => box.scrollWidth - box.clientWidth), name).toBe(0);
  }
});

test('the measures find what they are for', async ({ page, load }) => {
  await load(
    `<p style="width: 30px">$948,290</p><p style="width: 30px; overflow: hidden; white-space: nowrap">Cut off here</p>
    <p style="width: 90px; overflow: auto; white-space: nowrap">A long row of links <a aria-current="page">Last</a></p>`,
    { head },
  );
  expect(await faultsOn(page)).toEqual(
    [/breaks/, /is lost/, /out of sight/].map((fault) => expect.stringMatching(fault)),
  );
});

test('the invoice prints on one sheet of A4, without its navigation', async ({ page, load }) => {
  await load(example('pages/invoice'), { theme: 'dark' });
  const pdf = await page.pdf({ format: 'A4' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('navigation')).toBeHidden();
});
