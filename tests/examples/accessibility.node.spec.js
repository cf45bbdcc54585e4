import { HtmlValidate } from 'html-validate';
import { examples } from '../support/examples.js';
import { documentOf, example, expect, expectAccessible, test } from '../support/fixtures.js';

const validator = new HtmlValidate({ extends: ['html-validate:standard', 'html-validate:a11y'] });

for (const name of examples) {
  test(`${name} is valid HTML`, async () => {
    const { results } = await validator.validateString(documentOf(example(name)));
    expect(results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => `${ruleId}: ${message}`))).toEqual(
      [],
    );
  });

  for (const theme of ['light', 'dark']) {
    test(`${name} passes axe in the ${theme} theme`, async ({ page, load }) => {
      await load(example(name), { theme });
      await expectAccessible(page);
    });
  }
}
