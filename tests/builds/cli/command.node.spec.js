import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from './support.js';

const CARD = '<div class="Card">Grüße</div>';

test('keeps the foundation, the utilities and whole components, and says so', ({ site }) => {
  site.write('views/list.html', '<span class="Badge--{{ tone }}">');
  site.write('more/page.haml', '%h2.Card__title');
  const { status, css, kept, stdout } = site.trim('views', 'more');
  expect([status, kept]).toEqual([0, ['Badge', 'Card']]);
  for (const part of ['--x-color-surface:', '.Badge--danger', '.sr-only']) expect(css).toContain(part);
  expect(css).not.toMatch(/\.Modal\b|sourceMappingURL/);
  expect(stdout).toContain(`${(gzipSync(css, { level: 9 }).length / 1000).toFixed(1)} kB gzipped`);
});

test('with every component it writes the whole stylesheet', ({ site }) => {
  const whole = readFileSync('dist/oriel.min.css', 'utf8').replace(/\/\*.*?\*\//g, '');
  site.write('views/all.txt', whole.match(/(?<=\.)[A-Z]\w+/g).join(' '));
  expect(site.trim().css.split('\n')[1]).toBe(whole.trim());
});

for (const [text, components] of [
  ['<select data-x-toggle=select>', ['Select', 'Menu']],
  ['<%= f.date_field :due, data: { x_toggle: "datePicker" } %>', ['DatePicker', 'Calendar', 'Button']],
  [`DateInput(attrs={"data-x-toggle": "datePicker"})`, ['Calendar']],
  [`{{ $attributes->merge(['data-x-tooltip' => 'Edit']) }}`, ['Tooltip']],
  ['<select data-x-toggle="{% if long %}select{% endif %}" data-x-chips>', ['Select', 'Tag']],
  ['<%= link_to "Delete", path, data: { x_confirm: "Sure?" } %>', ['Modal', 'Button']],
  [`Oriel.toast('Saved')`, ['Toast', 'Button']],
  ['<form data-x-enhance>', ['Select', 'Menu', 'Tag', 'DatePicker', 'Password', 'FileDrop']],
  [`<meta name="oriel-config" content='{"form": {"enhance": true}}'>`, ['Select', 'DatePicker', 'FileDrop']],
  ['<button data-x-toggle="collapse">', []],
]) {
  test(`knows the plugin in ${text}`, ({ site }) => {
    site.write('views/page', text);
    const { status, kept } = site.trim();
    expect([status, kept]).toEqual([0, expect.arrayContaining(components)]);
    expect(kept).not.toContain('Timeline');
  });
}

test('takes neither prose nor a longer word for a block', ({ site }) => {
  site.write('views/page.html', `${CARD}<th>Link</th><input aria-label="Select it"> MyTable Tables data-Tag`);
  expect(site.trim().kept).toEqual(['Card']);
});

test('reads every encoding and line end', ({ site }) => {
  const text = (block) => `日本語\r\n<p\rclass="${block}">`;
  const utf32 = (string, write) => {
    const bytes = Buffer.alloc(string.length * 4);
    [...string].forEach((character, at) => bytes[write](character.codePointAt(0), at * 4));
    return bytes;
  };
  const files = {
    Alert: Buffer.from(`\ufeff${text('Alert')}`),
    Avatar: Buffer.from('ü class="Avatar"', 'latin1'),
    Badge: Buffer.from(`\ufeff${text('Badge')}`, 'utf16le'),
    Card: Buffer.from(text('Card'), 'utf16le'),
    Kbd: Buffer.from(`\ufeff${text('Kbd')}`, 'utf16le').swap16(),
    Stat: utf32(`\ufeff${text('Stat')}`, 'writeUInt32LE'),
    Steps: utf32(text('Steps'), 'writeUInt32BE'),
  };
  for (const [name, bytes] of Object.entries(files)) site.write(`views/${name.toLowerCase()}`, bytes);
  site.write('views/empty', '');
  expect(site.trim().kept).toEqual(Object.keys(files));
});

test('finds a name wherever it stands in a long file', ({ site }) => {
  site.write('views/long.html', `${' '.repeat(3_999_995)}"Timeline"${' '.repeat(5_000_000)}"Card"`);
  expect(site.trim().kept).toEqual(['Card', 'Timeline']);
});

test("passes over binary files, packages, link loops and Oriel's own files, and follows other links", ({ site }) => {
  site.write('views/page.html', CARD);
  site.write(
    'views/logo.png',
    Buffer.concat([Buffer.from([137, 80, 78, 71, 0, 0, 0, 0, 0, 0, 0, 13]), Buffer.from(' Table ')]),
  );
  site.write('views/node_modules/other/index.js', 'Toast');
  site.write('shared/badge.html', '<b class="Badge">');
  for (const [target, name] of [
    ['..', 'up'],
    ['self', 'self'],
    ['nowhere', 'broken'],
  ]) {
    symlinkSync(target, join(site.root, 'views', name));
  }
  for (const file of ['oriel.min.css', 'oriel.auto.js', 'chunks']) {
    cpSync(`dist/${file}`, join(site.root, 'static', file), { recursive: true });
  }
  for (const file of ['oriel.html-data.json', 'css']) {
    cpSync(`dist/${file}`, join(site.root, 'vendor', file), { recursive: true });
  }
  expect(site.trim('views', '--include', 'Modal').kept).toContain('Modal');
  // The second run meets the first one's result.
  expect(site.trim().kept).toEqual(['Badge', 'Card']);
});

test('--include adds components and plugins, with what they generate', ({ site }) => {
  site.write('views/page.html', CARD);
  const { kept } = site.trim('views', '--include', 'toast,Kbd', '-i', 'date-picker', '-i', 'Confirm');
  expect(kept).toEqual(expect.arrayContaining(['Card', 'Toast', 'Kbd', 'Calendar', 'Modal']));
});

test('a mistake is one line of error, and nothing is written', ({ site }) => {
  site.write('views/page.html', CARD);
  site.write('notes/read.txt', 'Nothing here');
  const output = ['--output', 'static/site.css'];
  for (const [args, cause] of [
    [['css', 'views', 'veiws', ...output], 'no folder "veiws"'],
    [['css', 'notes', ...output], 'No file under notes'],
    [['css', 'views', '--include', 'Tost', ...output], 'no component "Tost"'],
    [['css', ...output], 'Name the folders'],
    [['css', 'views'], '--output'],
    [['css', 'views', '--out', 'a.css'], '--out'],
    [['css', 'views', '--output', 'notes'], 'notes'],
    [['js', 'views', ...output], 'only command'],
  ]) {
    const { status, stdout, stderr, css } = site.run(...args);
    expect([status, stdout, css], cause).toEqual([1, '', undefined]);
    expect(stderr.trim().split('\n'), cause).toEqual([expect.stringContaining(cause)]);
  }
});

test('--help names every option', ({ site }) => {
  for (const args of [['--help'], ['css', '-h']]) {
    expect(site.run(...args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/--output.*--include.*--help/s),
    });
  }
});
