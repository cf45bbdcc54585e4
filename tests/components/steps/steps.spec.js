import { example, expect, test } from '../../support/fixtures.js';

test('steps before the current one are ticked, and the rest are numbered', async ({ page, load }) => {
  await load(example('steps/basic').replace('class="Steps__item"', '$& aria-current="false"'));
  const marks = await page
    .getByRole('listitem')
    .evaluateAll((steps) =>
      steps.map((step) => ['::before', '::after'].map((part) => getComputedStyle(step, part).content)),
    );
  expect(marks).toEqual([['""', '""'], ...Array(3).fill(['counter(step)', 'none'])]);
});
