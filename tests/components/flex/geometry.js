/** The boxes of all matches, in source order. */
export const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));

/** One measure of all matches, to the nearest pixel. */
export const measure = async (page, selector, side) =>
  (await boxesOf(page, selector)).map((box) => Math.round(box[side]) || 0);

/** How far the page scrolls sideways. */
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

export const resize = (page, width) => page.setViewportSize({ width, height: 900 });

export const LONG_WORD = 'Donaudampfschifffahrt'.repeat(8);
