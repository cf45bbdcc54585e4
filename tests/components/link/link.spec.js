import { example, expect, test } from '../../support/fixtures.js';

test('a button looks like a link, and a quiet link is underlined on hover', async ({ page, load }) => {
  await load(example('link/basic'));
  const [link, button] = await page.locator('.Link').evaluateAll((links) =>
    links.map((element) => {
      const { color, fontSize, textDecorationLine, backgroundColor, padding } = getComputedStyle(element);
      return { color, fontSize, textDecorationLine, backgroundColor, padding };
    }),
  );
  expect(button).toEqual(link);
  const quiet = page.getByText('Billing export');
  await expect(quiet).toHaveCSS('text-decoration-line', 'none');
  await quiet.hover();
  await expect(quiet).toHaveCSS('text-decoration-line', 'underline');
});
