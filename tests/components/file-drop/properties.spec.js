import fc from 'fast-check';
import { expect, test } from '../../support/fixtures.js';
import { dragFiles, pdf } from './support.js';

const ATTRIBUTES = 'type="file" name="files" accept="pdf" multiple aria-label="Files"';
const MARKUP = {
  'a box': `<div class="FileDrop" data-x-max-files="3"><input ${ATTRIBUTES}></div>`,
  'a bare input': `<input ${ATTRIBUTES} data-x-toggle="fileDrop" data-x-max-files="3">`,
};

for (const [title, markup] of Object.entries(MARKUP)) {
  test(`what ${title} lists is what its form posts, after any sequence`, async ({ page, load }) => {
    await load(`<form>${markup}<button type="reset">Reset</button></form>`);
    const input = page.locator('input');
    let [names, isDisabled] = [[], false];
    const adding = (offered) =>
      isDisabled ? names : [...names, ...offered.filter((name) => /pdf/.test(name))].slice(0, 3);
    const steps = {
      drop: (offered) =>
        page.evaluate(dragFiles, ['drop', offered.map((name) => [name, '', 1])]).then(() => adding(offered)),
      async choose(offered) {
        if (!isDisabled) await input.setInputFiles(offered.map(pdf));
        return adding(offered);
      },
      async remove() {
        if (isDisabled || names.length === 0) return names;
        await page.getByRole('button', { name: `Remove ${names[0]}` }).press('Enter');
        return names.slice(1);
      },
      empty: () => input.evaluate((element) => (element.value = '')).then(() => []),
      reset: () =>
        page
          .getByText('Reset')
          .click()
          .then(() => []),
      async disable() {
        isDisabled = await input.evaluate((element) => (element.disabled = !element.disabled));
        return names;
      },
    };
    const anyStep = fc.constantFrom(...Object.keys(steps), 'drop', 'choose');
    const endings = fc.array(fc.constantFrom('pdf', 'pdf', 'exe'), { minLength: 1, maxLength: 3 });
    for (const [turn, [step, kinds]] of fc.sample(fc.tuple(anyStep, endings), { seed: 23, numRuns: 40 }).entries()) {
      names = await steps[step](kinds.map((ending, index) => `${turn}-${index}.${ending}`));
      await expect(page.locator('.FileDrop__name'), step).toHaveText(names);
      await expect(page.locator('.FileDrop__list :disabled')).toHaveCount(isDisabled ? names.length : 0);
      const posted = await input.evaluate(({ form }) =>
        new FormData(form).getAll('files').flatMap(({ name }) => name || []),
      );
      expect(posted, step).toEqual(isDisabled ? [] : names);
    }
  });
}
