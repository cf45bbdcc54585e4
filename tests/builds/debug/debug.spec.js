import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/fixtures.js';
import { CASES } from './cases.js';

const head = '<script src="/dist/oriel.debug.js"></script>';

const problemsOn = (page) =>
  page.evaluate(() => window.OrielDebug.check().map(({ element, message }) => `${element.dataset.case} ${message}`));

const setMain = (page, html) => page.locator('main').evaluate((main, markup) => (main.innerHTML = markup), html);

for (const [check, { wrong, right }] of Object.entries(CASES)) {
  test(`${check} reports each mistake, with its element and fix, and lets sound markup be`, async ({
    page,
    load,
    warnings,
  }) => {
    await load('', { head: `${head}<style>@media screen { .Button--brand { color: teal } }</style>` });
    for (const [markup, message] of wrong) {
      await setMain(page, markup.replace('@', 'data-case="here"'));
      const problems = await problemsOn(page);
      expect(problems, markup).toEqual([expect.stringMatching(new RegExp(`^here .* \\[${check}\\]$`))]);
      expect(problems[0]).toContain(message);
    }
    for (const markup of right) {
      await setMain(page, markup);
      expect(await problemsOn(page), markup).toEqual([]);
    }
    await page.goto('about:blank');
    warnings.splice(0);
  });
}

test('it reports at load and as markup arrives, changes or leaves, each problem once', async ({
  page,
  load,
  warnings,
}) => {
  await page.addInitScript(() => {
    const { warn } = console;
    console.warn = (text, element) => warn(text, (window.blamed = element));
  });
  await load('<p class="Alert Alert--sucess" id="note">Saved</p><input aria-label="Name" aria-describedby="note">', {
    head: head + head,
  });
  const expectNext = async (text) => {
    await expect.poll(() => warnings).toEqual([expect.stringContaining(text)]);
    warnings.splice(0);
  };
  await expectNext('Oriel debug: .Alert--sucess');
  expect(await page.evaluate(() => window.blamed.id)).toBe('note');

  await page.locator('main').evaluate((main) => main.append(document.createElement('button')));
  await expectNext('[unnamed-button]');
  await page.locator('input').evaluate((input) => input.setAttribute('data-x-tooltp', 'Hi'));
  await expectNext('[unknown-attribute]');
  await page.locator('#note').evaluate((note) => note.remove());
  await expectNext('[missing-target]');
});

test('it works alone, added after load, and inside open shadow roots', async ({ page, load, warnings }) => {
  await load('<p id="a"></p><div><template shadowrootmode="open"><p id="a"></p><button></button></template></div>', {
    script: null,
  });
  await page.addScriptTag({ url: '/dist/oriel.debug.js' });
  await expect.poll(() => warnings).toEqual([expect.stringContaining('[unnamed-button]')]);
  await page.locator('button').evaluate((button) => (button.id = 'a'));
  await expect.poll(() => warnings[1]).toContain('[duplicate-id]');
  warnings.splice(0);
});

test('data-debug-ignore turns off the checks it names, or all', async ({ page, load, warnings }) => {
  await load(
    `<div data-debug-ignore><button data-x-mine></button></div>
     <div data-debug-ignore="duplicate-id unknown-attribute"><button data-case="here" data-x-mine></button></div>`,
    { head },
  );
  await expect.poll(() => warnings).toEqual([expect.stringContaining('[unnamed-button]')]);
  expect(await problemsOn(page)).toEqual([expect.stringMatching(/^here/)]);
  warnings.splice(0);
});

test("the name of a page's own plugin is a known value of data-x-toggle", async ({ page, load }) => {
  await load('', { head });
  await page.evaluate(() => Oriel.start([{ name: 'print' }]));
  await setMain(page, '<button data-x-toggle="print">Print</button>');
  expect(await problemsOn(page)).toEqual([]);
});

test('it reports nothing while confirm asks', async ({ page, load }) => {
  await load('<button data-x-confirm="Sure?">Delete</button>', { head });
  await page.getByText('Delete').click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  expect(await problemsOn(page)).toEqual([]);
});

test('none of it is in the other bundles', () => {
  expect(readFileSync('dist/oriel.debug.js', 'utf8')).toContain('unknown-attribute');
  expect(readFileSync('dist/oriel.min.js', 'utf8')).not.toMatch(/OrielDebug|unknown-attribute/);
});
