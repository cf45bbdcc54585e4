import { mkdirSync, writeFileSync } from 'node:fs';
import { chromiumOnly, example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { STRICT_POLICY } from '../../support/server.js';
import { dragFiles, namesIn, pdf } from './support.js';

const box = (input = 'multiple', options = '') =>
  `<div class="FileDrop" ${options}><input type="file" name="files" aria-label="Files" ${input}></div>`;
const drop = (page, files) => page.evaluate(dragFiles, ['drop', files]);
const numbered = (count) => Array.from({ length: count }, (_, index) => [`${index}.txt`, '', 1]);
const listed = (page) => page.locator('.FileDrop__name');
const refusals = (page) => page.locator('.FileDrop__refusal');

test('`accept` and sizes are read as people write them', async ({ page, load }) => {
  await load(box('multiple accept="pdf, *.odt, text/csv, application/zip, image/*"', 'data-x-max-size="2 KiB"'));
  const taken = [
    ['a.pdf', 'application/pdf', 2048],
    ['b.odt', '', 1],
    ['c.csv', 'application/vnd.ms-excel', 1],
    ['d.CSV', '', 1],
    ['e.zip', 'application/x-zip-compressed', 1],
    ['f.heic', '', 1],
  ];
  await drop(page, [...taken, ['big.pdf', '', 2049], ['g.xls', 'application/vnd.ms-excel', 1], ['notpdf', '', 1]]);
  expect(await namesIn(page)).toEqual(taken.map(([name]) => name));
  await expect(refusals(page)).toHaveCount(3);
});

test('`max-files` counts what is there, and `previews` work under a strict policy', async ({ page, load }) => {
  await load(example('file-drop/photos'), { headers: STRICT_POLICY });
  const png = await page.evaluate(() => document.createElement('canvas').toDataURL().split(',')[1]);
  const buffer = Buffer.from(png, 'base64');
  const photos = (...names) => names.map((name) => ({ name: `${name}.png`, mimeType: 'image/png', buffer }));
  await page.locator('#photos').setInputFiles([{ ...photos('broken')[0], buffer: Buffer.from('no') }, ...photos('a')]);
  await page.locator('#photos').setInputFiles(photos('b', 'c', 'd'));
  expect(await namesIn(page)).toEqual(['broken.png', 'a.png', 'b.png', 'c.png']);
  await expect(refusals(page)).toHaveText('d.png was left out: no more than 4 files can be sent.');
  await expect(page.locator('.FileDrop__tile canvas')).toHaveCount(3);
});

test('a double click removes one file', chromiumOnly('dependable click count'), async ({ page, load }) => {
  await load(box());
  await drop(page, numbered(3));
  await page.getByRole('button', { name: 'Remove 0.txt' }).dblclick();
  await expect(listed(page)).toHaveText(['1.txt', '2.txt']);
});

test('a thousand files are taken, and more at once are refused in one line', async ({ page, load }) => {
  await load(box());
  await drop(page, numbered(1001));
  await expect(page.locator('.FileDrop__list > *')).toHaveText(
    'Nothing was added: that is more than 1,000 files at once.',
  );
  await drop(page, numbered(1000));
  await expect(listed(page)).toHaveCount(1000);
  await expect(page.locator('[role=status]')).toContainText('Files added: 1,000.');
  await drop(
    page,
    numbered(12).map(([name]) => [`more-${name}`, '', 1]),
  );
  await expect(refusals(page)).toHaveCount(11);
  await expect(refusals(page).last()).toHaveText('Other files that were left out: 2.');
  expect(await namesIn(page)).toHaveLength(1000);
});

test('the list follows a script that empties the input, and a drop that adds nothing is no change', async ({
  page,
  load,
}) => {
  await load(box('multiple accept=".txt"'));
  const heard = await page.evaluateHandle(() => {
    const counts = [];
    document.addEventListener('change', ({ target }) => counts.push(target.files.length));
    return counts;
  });
  await drop(page, numbered(2));
  await page.locator('input').evaluate((input) => (input.value = ''));
  await expect(listed(page)).toHaveCount(0);
  await drop(page, [['a.exe', '', 1]]);
  await drop(page, [['a.txt', '', 1]]);
  await expect(listed(page)).toHaveText(['a.txt']);
  expect(await heard.jsonValue()).toEqual([2, 1]);
});

test('files chosen before the script came are held to the limits', async ({ page, load }) => {
  await load(box('multiple', 'data-x-max-files="1"'), { script: null });
  await page.locator('input').setInputFiles([pdf('a.pdf'), pdf('b.pdf')]);
  await page.addScriptTag({ url: '/dist/oriel.min.js' });
  await expect(refusals(page)).toHaveText('b.pdf was left out: only one file can be sent.');
  expect(await namesIn(page)).toEqual(['a.pdf']);
});

test('the rows follow a change of language', async ({ page, load }) => {
  await load(box());
  await drop(page, [['a.txt', '', 1500]]);
  await page.locator('html').evaluate((html) => (html.lang = 'de'));
  await expect(page.locator('.FileDrop__size')).toHaveText('1,5 kB');
});

test("Django's link and Clear box inside the box can be clicked", async ({ page, load }) => {
  await load(`<form class="Form"><div class="FileDrop">Currently: <a href="#stored">a.pdf</a>
    <input type="checkbox" name="cv-clear" id="clear"> <label for="clear">Clear</label><br>
    Change: <input type="file" name="cv"></div></form>`);
  await page.getByText('Clear').click();
  await expect(page.locator('#clear')).toBeChecked();
  await page.locator('#clear').click();
  await expect(page.locator('#clear')).not.toBeChecked();
  await page.getByRole('link').click();
  await expect(page).toHaveURL(/#stored$/);
});

test('a bare input gets a box, also in a stored paragraph, and loses it with its attribute', async ({ page, load }) => {
  await load(
    '<form class="Form"><p><label>CV <input type="file" data-x-toggle="fileDrop" data-x-max-size="1 kB"></label></p></form>',
  );
  await page.locator('form').evaluate((form) => (form.innerHTML = `${form.innerHTML} `));
  await expect(page.locator('form > *')).toHaveCount(1);
  await expect(page.locator('.FileDrop')).toHaveText('Choose or drop a file');
  await drop(page, [
    ['big.pdf', '', 1001],
    ['cv.pdf', '', 1000],
  ]);
  await expect(page.getByRole('listitem')).toHaveText(['cv.pdf1 kB', 'big.pdf is larger than 1 kB.']);
  await expectAccessible(page);
  await page.locator('input').evaluate((input) => input.removeAttribute('data-x-toggle'));
  await expect(page.locator('[data-oriel-generated]:not([role=status])')).toHaveCount(0);
  expect(await namesIn(page)).toEqual(['cv.pdf']);
});

test.describe('with files from the disk', chromiumOnly('drag from outside or file chooser'), () => {
  function makeFolder() {
    const folder = test.info().outputPath('scans');
    mkdirSync(`${folder}/2027`, { recursive: true });
    for (const name of ['a.txt', '2027/a.txt']) writeFileSync(`${folder}/${name}`, 'text');
    return folder;
  }

  async function dropFromDisk(page, selector, files) {
    const session = await page.context().newCDPSession(page);
    const { x, y } = await page.locator(selector).boundingBox();
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: x + 10, y: y + 10, data });
    }
    await session.detach();
  }

  test('a folder is refused by name', async ({ page, load }) => {
    await load(box());
    const folder = makeFolder();
    await dropFromDisk(page, '.FileDrop', [folder, `${folder}/a.txt`]);
    await expect(refusals(page)).toHaveText('scans is a folder. Choose the files in it.');
    expect(await namesIn(page)).toEqual(['a.txt']);
  });

  test('with `webkitdirectory`, all of a chosen or dropped folder is posted', async ({ page, load, server }) => {
    server.add('/save', '<h1>Saved</h1>');
    const folder = makeFolder();
    const ways = [() => page.locator('input').setInputFiles(folder), () => dropFromDisk(page, '.FileDrop', [folder])];
    for (const give of ways) {
      await load(
        `<form method="post" action="/save" enctype="multipart/form-data">${box('webkitdirectory')}<button>Send</button></form>`,
      );
      await give();
      await expect(listed(page)).toHaveCount(2);
      await page.getByRole('button', { name: 'Send' }).click();
      await expect(page.locator('h1')).toHaveText('Saved');
      expect(
        server.requests
          .at(-1)
          .body.match(/(?<=filename=")[^"]+/g)
          .sort(),
      ).toEqual(['scans/2027/a.txt', 'scans/a.txt']);
    }
  });

  test("a file that misses the box is refused, but not by the page's own target", async ({ page, load }) => {
    await load(
      `${box()}<h1>Beside</h1><h2 ondragover="event.preventDefault()" ondrop="event.preventDefault(); this.textContent = 'Taken'">Own</h2>`,
    );
    const file = `${makeFolder()}/a.txt`;
    await dropFromDisk(page, 'h2', [file]);
    await expect(page.locator('h2')).toHaveText('Taken');
    const drag = await page.evaluateHandle(() => {
      const seen = {};
      // Added while the event is under way, so that it comes after Oriel's.
      const note = (event) =>
        Object.assign(seen, { isTaken: event.defaultPrevented, effect: event.dataTransfer.dropEffect });
      document.addEventListener('dragover', () => addEventListener('dragover', note, { once: true }));
      return seen;
    });
    await dropFromDisk(page, 'h1', [file]);
    expect(await drag.jsonValue()).toEqual({ isTaken: true, effect: 'none' });
    expect(await namesIn(page)).toEqual([]);
  });

  test("a bare input's box opens the chooser once, by a click and by a key", async ({ page, load }) => {
    await load(example('file-drop/bare'));
    const choosers = [];
    const note = (chooser) => choosers.push(chooser);
    page.on('filechooser', note);
    await page.locator('.FileDrop').click();
    await expect.poll(() => choosers.length).toBe(1);
    await choosers[0].setFiles(pdf('a.pdf'));
    await page.keyboard.press('Space');
    await expect.poll(() => choosers.length).toBe(2);
    await choosers[1].setFiles(pdf('b.pdf'));
    await expect(listed(page)).toHaveText(['b.pdf']);
    page.off('filechooser', note);
  });
});
