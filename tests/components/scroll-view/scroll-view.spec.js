import { example, expect, test } from '../../support/fixtures.js';

const marks = (page) => () =>
  page.locator('.ScrollView').evaluate(({ className }) => className.match(/(?<=is-scrolled-at-)\w+/g)?.sort() ?? []);

test('marks an edge only while more lies beyond it, and scrolls by keyboard', async ({ page, load }) => {
  await load(example('scroll-view/vertical').replace(' tabindex="0"', ''));
  await expect.poll(marks(page)).toEqual(['end']);
  await expect(page.locator('.ScrollView__viewport')).toHaveAttribute('tabindex', '0');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await expect.poll(marks(page)).toEqual(['end', 'start']);
  await page.keyboard.press('End');
  await expect.poll(marks(page)).toEqual(['start']);
});

for (const [dir, zoom] of [
  ['ltr', 1],
  ['rtl', 1],
  ['rtl', 1.1],
  ['ltr', 0.67],
]) {
  test(`horizontal marks follow the reading direction in ${dir} at zoom ${zoom}`, async ({ page, load }) => {
    await load(`<div style="width:333.3px;zoom:${zoom}">${example('scroll-view/horizontal')}</div>`, { dir });
    await expect.poll(marks(page)).toEqual(['end']);
    // The gradient runs from the start edge, and only its far end has colour.
    await expect(page.locator('.ScrollView__overflowDecorators')).toHaveCSS(
      'background-image',
      new RegExp(`\\(${dir === 'rtl' ? -90 : 90}deg, rgba\\(0, 0, 0, 0\\).* rgb\\(`),
    );
    await page
      .locator('.ScrollView__viewport')
      .evaluate((box, by) => box.scrollBy(by, 0), dir === 'rtl' ? -9999 : 9999);
    await expect.poll(marks(page)).toEqual(['start']);
  });
}

test('marks update when the content grows or shrinks inside the same box', async ({ page, load }) => {
  await load(`<div class="ScrollView ScrollView--vertical" data-x-toggle="scrollView" style="height:100px">
    <div class="ScrollView__viewport" style="height:100px"><div class="ScrollView__content">Short</div></div></div>`);
  const resize = (height) =>
    page.locator('.ScrollView__content').evaluate((content, to) => (content.style.height = to), height);
  await expect(page.locator('.ScrollView__viewport')).not.toHaveAttribute('tabindex');
  await resize('300px');
  await expect.poll(marks(page)).toEqual(['end']);
  await resize('50px');
  await expect.poll(marks(page)).toEqual([]);
});

test('warns when it has no viewport', async ({ load, warnings }) => {
  await load('<div class="ScrollView" data-x-toggle="scrollView">Text</div>');
  await expect.poll(() => warnings.length).toBe(1);
  expect(warnings.splice(0)[0]).toContain('has no .ScrollView__viewport');
});
