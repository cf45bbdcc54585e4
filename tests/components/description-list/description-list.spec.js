import { boxOf, example, expect, test } from '../../support/fixtures.js';

test('values stand beside their names, also in wrappers, or under them when stacked', async ({ page, load }) => {
  await load(`<dl class="DescriptionList"><dt>Phone</dt><dd>One</dd><dd>Two</dd><div><dt>Mail</dt><dd>Three</dd></div></dl>
    ${example('description-list/stacked')}`);
  const at = (text) => boxOf(page.getByText(text, { exact: true }));
  const [one, two, mail, three, plan, team] = await Promise.all(
    ['One', 'Two', 'Mail', 'Three', 'Plan', 'Team'].map(at),
  );
  expect([two.left, three.left, three.top]).toEqual([one.left, one.left, mail.top]);
  expect(three.left).toBeGreaterThan(mail.right);
  expect([team.left, team.top]).toEqual([plan.left, plan.bottom]);
});
