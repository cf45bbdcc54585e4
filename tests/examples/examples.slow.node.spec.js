import { HtmlValidate } from 'html-validate';
import { examples } from '../support/examples.js';
import { documentOf, example, expect, expectAccessible, test } from '../support/fixtures.js';

const validator = new HtmlValidate({ extends: ['html-validate:standard', 'html-validate:a11y'] });

const problemsOn = (page) => page.evaluate(() => window.OrielDebug.check().map(({ message }) => message));

for (const name of examples) {
  test(`${name} is valid HTML, passes axe in both themes, and satisfies the checker`, async ({ page, load }) => {
    const { results } = await validator.validateString(documentOf(example(name)));
    expect(results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => `${ruleId}: ${message}`))).toEqual(
      [],
    );

    await load(example(name), { theme: 'light', head: '<script src="/dist/oriel.debug.js"></script>' });
    await expectAccessible(page);
    await page.evaluate(() => (document.documentElement.dataset.xTheme = 'dark'));
    await expectAccessible(page);

    expect(await problemsOn(page)).toEqual([]);
    await page.evaluate(() =>
      document.querySelector('button:is([aria-haspopup],[data-x-toggle=tooltip]),.SelectTrigger')?.click(),
    );
    expect(await problemsOn(page), 'with its first overlay open').toEqual([]);
  });
}
