import { AWKWARD_FIELDS } from '../form/markup.js';
import { chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { dragFiles, namesIn, pdf } from './support.js';

const formOf = (drop) => `<form method="post" action="/save" enctype="multipart/form-data">
  ${AWKWARD_FIELDS}${drop}<button type="reset">Reset</button><button>Send</button></form>`;

test('dropped files add up, refusals name the file, and what is left is posted', async ({ page, load, server }) => {
  server.add('/save', '<h1>Saved</h1>');
  await load(formOf(example('file-drop/basic')));
  const files = [
    ['<b>.PDF', '', 1500],
    ['photo.png', 'image/png', 2_000_000],
    ['huge.png', 'image/png', 2_000_001],
    ['tool.exe', 'application/x-msdownload', 1],
  ];
  expect(await page.evaluate(dragFiles, ['dragover', files]), 'the drag is accepted').toBe(true);
  await expect(page.locator('.FileDrop')).toHaveClass(/is-dragging/);
  await page.evaluate(dragFiles, ['drop', files]);
  await expect(page.locator('.FileDrop')).not.toHaveClass(/is-dragging/);
  const refusals = ['huge.png is larger than 2 MB.', 'tool.exe is not a kind of file that is accepted here.'];
  await expect(page.locator('.FileDrop__list li')).toHaveText(['<b>.PDF1.5 kB', 'photo.png2 MB', ...refusals]);
  await expect(page.getByRole('status')).toContainText(refusals.join(' '));
  await expectAccessible(page);

  await page.evaluate(dragFiles, ['drop', [files[1], ['last.pdf', 'application/pdf', 1]]]);
  expect(await namesIn(page)).toEqual(['<b>.PDF', 'photo.png', 'last.pdf']);
  await page.getByRole('button', { name: 'Remove photo.png' }).click();
  await expect(page.getByRole('button', { name: 'Remove last.pdf' })).toBeFocused();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('h1')).toHaveText('Saved');
  expect(server.requests.at(-1).body.match(/(?<=filename=")[^"]+/g)).toEqual(['<b>.PDF', 'last.pdf']);
});

test('a single input keeps one file; a reset empties it; a disabled one takes none', async ({ page, load }) => {
  await load(formOf(example('file-drop/basic').replace(' multiple', '')));
  const drop = (...names) => page.evaluate(dragFiles, ['drop', names.map((name) => [name, '', 1])]);
  await drop('a.pdf', 'b.pdf');
  await expect(page.locator('.FileDrop__refusal')).toHaveText('b.pdf was left out: only one file can be sent.');
  await drop('wrong.exe');
  expect(await namesIn(page)).toEqual(['a.pdf']);
  await drop('c.pdf');
  expect(await namesIn(page)).toEqual(['c.pdf']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(page.locator('.FileDrop__list li')).toHaveCount(0);
  await page.locator('[type=file]').evaluate((input) => (input.disabled = true));
  await drop('d.pdf');
  expect(await namesIn(page)).toEqual([]);
});

test(
  'a click anywhere in the box chooses more files, and the page hears of them all',
  chromiumOnly('file chooser'),
  async ({ page, load }) => {
    await load(formOf(example('file-drop/basic')));
    const heard = await page.evaluateHandle(() => {
      const counts = [];
      document.addEventListener('change', ({ target }) => counts.push(target.files.length));
      return counts;
    });
    for (const name of ['a.pdf', 'b.pdf']) {
      const chooser = page.waitForEvent('filechooser');
      await page.locator('.FileDrop').click({ position: { x: 8, y: 8 } });
      await (await chooser).setFiles(pdf(name));
    }
    expect(await namesIn(page)).toEqual(['a.pdf', 'b.pdf']);
    expect(await heard.jsonValue()).toEqual([1, 2]);
  },
);
