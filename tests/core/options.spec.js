import { expect, test } from '../support/fixtures.js';
import { modal } from './markup.js';

async function escapeCloses(page) {
  await page.getByText('Open').click();
  await page.keyboard.press('Escape');
  return page.locator('dialog').evaluate((dialog) => {
    const { open } = dialog;
    Oriel.Modal.getInstance(dialog).hide();
    return !open;
  });
}

test('booleans are read as templates print them, at each use', async ({ page, load }) => {
  await load(modal());
  for (const [value, expected] of Object.entries({
    false: false,
    True: true,
    ' FALSE ': false,
    '': true,
    0: false,
    1: true,
  })) {
    await page.locator('dialog').evaluate((dialog, text) => (dialog.dataset.xCloseOnEscape = text), value);
    expect(await escapeCloses(page), `"${value}"`).toBe(expected);
  }
});

test('an attribute beats data-x-config, and the JavaScript argument beats both', async ({ page, load }) => {
  await load(modal(`data-x-config='{"closeOnEscape": false}'`));
  expect(await escapeCloses(page)).toBe(false);
  await page.locator('dialog').evaluate((dialog) => (dialog.dataset.xCloseOnEscape = 'true'));
  expect(await escapeCloses(page)).toBe(true);
  await page.evaluate(() => void Oriel.Modal.getOrCreateInstance('#m', { closeOnEscape: false }));
  expect(await escapeCloses(page)).toBe(false);
});

for (const [attribute, message] of [
  ['data-x-close-on-escape="nope"', 'data-x-close-on-escape="nope" is not valid; use true or false'],
  ['data-x-config="{closeOnEscape: false}"', 'data-x-config="{closeOnEscape: false}" is not valid; use a JSON object'],
  ['data-x-config="[1]"', 'data-x-config="[1]" is not valid; use a JSON object'],
]) {
  test(`${attribute} warns once, and the default applies`, async ({ page, load, warnings }) => {
    await load(modal(attribute));
    expect([await escapeCloses(page), await escapeCloses(page)]).toEqual([true, true]);
    expect(warnings.splice(0)).toEqual([expect.stringContaining(`Oriel modal: ${message}`)]);
  });
}

test('a missing or unparsable target warns once with the element, and the rest works', async ({
  page,
  load,
  warnings,
}) => {
  await load(
    `<b data-x-toggle="modal" data-x-target="#gone">A</b><b data-x-toggle="modal" data-x-target="[[">B</b>${modal()}`,
  );
  await page.evaluate(() => {
    const { warn } = console;
    console.warn = (message, element) => warn(message, `(${element.textContent})`);
  });
  for (const trigger of await page.locator('b').all()) await trigger.dblclick();
  expect(await escapeCloses(page)).toBe(true);
  expect(warnings.splice(0)).toEqual([
    expect.stringContaining('modal: data-x-target="#gone" matches no element (A)'),
    expect.stringContaining('modal: data-x-target="[[" matches no element (B)'),
  ]);
});

test('a target can be any valid id, a bare id, a selector, aria-controls or href', async ({ page, load }) => {
  const id = '1.user[0]:é';
  const references = [
    `data-x-target="#${id}"`,
    `data-x-target=" ${id} "`,
    'data-x-target="main > .Modal"',
    `aria-controls="${id}"`,
    `href="/elsewhere#${id}"`,
  ];
  await load(references.map((reference) => `<a data-x-toggle="modal" ${reference}>Link</a> `).join('') + modal('', id));
  for (const link of await page.getByText('Link').all()) {
    await link.click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
  }
  expect(page.url()).toMatch(/\/page$/);
});

test('the API warns instead of throwing when its element is missing', async ({ page, load, warnings }) => {
  await load('');
  expect(await page.evaluate(() => [Oriel.Modal.getInstance('#no'), Oriel.Modal.getOrCreateInstance('#no')])).toEqual([
    null,
    null,
  ]);
  await expect.poll(() => warnings.length).toBe(1);
  expect(warnings.splice(0)[0]).toContain('#no matches no dialog');
});
