import { expect, expectAccessible, settled, test } from '../../support/fixtures.js';
import { AWKWARD_FIELDS, EXPECTED, formOf, LAYOUTS, row, SUMMARY } from './markup.js';

const swapIn = (page, html) => page.locator('#slot').evaluate((slot, content) => (slot.innerHTML = content), html);

test('in every layout, each error is read with its own field', async ({ page, load }) => {
  await load('<div id="slot"></div>');
  for (const [name, html] of Object.entries(LAYOUTS)) {
    await swapIn(page, formOf(AWKWARD_FIELDS + html));
    for (const [label, { description, isInvalid }] of Object.entries(EXPECTED)) {
      const field = page.locator(`input#${label.toLowerCase()}`);
      await expect(field, `${name}: ${label}`).toHaveAccessibleDescription(description);
      expect(await field.getAttribute('aria-invalid'), `${name}: ${label}`).toBe(isInvalid ? 'true' : null);
    }
    await expect(page.locator('[data-oriel-refused] :focus'), name).toHaveCount(1);
  }
});

test("the wiring goes with its error, and the server's own stays", async ({ page, load }) => {
  const own = 'aria-invalid="true" aria-describedby="elsewhere"';
  await load(`<p id="elsewhere">Hint.</p>${formOf(SUMMARY + row('a', 'Wrong.') + row('b', 'Bad.', own))}`);
  await expect(page.locator('#b')).toHaveAccessibleDescription('Hint. Bad.');
  await page.locator('.Field__error').evaluateAll((errors) => errors.forEach((error) => error.remove()));
  await expect(page.locator('#a')).not.toHaveAttribute('aria-invalid');
  await expect(page.locator('#a')).not.toHaveAttribute('aria-describedby');
  await expect(page.locator('#b')).toHaveAttribute('aria-describedby', 'elsewhere');
  await expect(page.locator('#b')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('.ErrorSummary')).toHaveAttribute('hidden');
  await page.locator('#b').evaluate((field) => field.removeAttribute('aria-invalid'));
  await expect(page.locator('form')).not.toHaveAttribute('data-oriel-refused');
});

test('choices in several fieldsets are named by the one around them all', async ({ page, load }) => {
  const group = (legend, content) => `<fieldset><legend>${legend}</legend>${content}</fieldset>`;
  const choice = (label) => `<label><input type="checkbox" name="instruments"> ${label}</label>`;
  const kinds = group('Wind', choice('Flute') + choice('Oboe')) + group('Strings', choice('Viola'));
  await load(formOf(SUMMARY + group('Music', group('Instruments', `${kinds}<p class="Field__error">Choose one.</p>`))));
  await expect(page.locator('.ErrorSummary li')).toHaveText('Instruments: Choose one.');
});

test('the summary is filled as text and focused, and its links reveal and focus fields', async ({ page, load }) => {
  await load(
    formOf(`${SUMMARY}<p class="Field__error">Try again.</p>
      <div class="Tabs">
        <button type="button" class="Tabs__link is-selected" data-x-toggle="tabs" data-x-target="#one">One</button>
        <button type="button" class="Tabs__link" data-x-toggle="tabs" data-x-target="#two">Two</button>
      </div>
      <div id="one" class="TabsPane is-selected">${row('fine')}</div>
      <div id="two" class="TabsPane"><details><summary>More</summary>${row('Code', '&lt;b&gt; is taken.')}</details></div>
      <div><label for="size">Size</label>
        <select id="size" class="Select" data-x-toggle="select" data-x-search><option>S</select>
        <p class="Field__error">Size is sold out.</p></div>
      <fieldset><legend>Speed</legend><label><input type="radio" name="s"> Slow</label>
        <label><input type="radio" name="s" checked> Fast</label><p class="Field__error">Not today.</p></fieldset>`),
  );
  const summary = page.getByRole('group', { name: 'Problems' });
  await expect(summary).toBeFocused();
  await expect(summary.locator('li')).toHaveText([
    'Try again.',
    'Code: <b> is taken.',
    'Size is sold out.',
    'Speed: Not today.',
  ]);
  await expectAccessible(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.locator('#Code')).toBeFocused();
  await summary.getByRole('link', { name: 'Size' }).click();
  await expect(page.locator('.SelectTrigger')).toBeFocused();
  await expect(page.locator('.SelectTrigger')).toHaveAccessibleDescription('Size is sold out.');
  await summary.getByRole('link', { name: 'Speed' }).click();
  await expect(page.getByLabel('Fast')).toBeFocused();
  await expect(page.locator('#fine')).not.toHaveAttribute('aria-invalid');
  expect(page.url()).not.toContain('#');
});

test('the focus is taken from an untouched autofocus field, and never from someone typing', async ({ page, load }) => {
  await load(`<div id="slot">${formOf(row('a', '', 'autofocus') + row('b', 'Wrong.'))}</div><input id="search">`);
  await expect(page.locator('#b')).toBeFocused();
  await page.locator('#search').pressSequentially('ab');
  await swapIn(page, formOf(row('c', 'Wrong.') + row('d')));
  await expect(page.locator('#c')).toHaveAttribute('aria-invalid', 'true');
  await settled(page);
  await expect(page.locator('#search')).toBeFocused();

  await page.locator('#d').pressSequentially('x');
  await page
    .locator('#d')
    .evaluate((field) => field.insertAdjacentHTML('afterend', '<p class="Field__error">Short.</p>'));
  await expect(page.locator('#d')).toHaveAccessibleDescription('Short.');
  await settled(page);
  await expect(page.locator('#d')).toBeFocused();
});

test('a summary that the server filled works before a form without the class', async ({ page, load }) => {
  const summary = SUMMARY.replace('</ul>', '<li><a href="#b">Say more.</a></li></ul>');
  await load(`${summary}<form>${row('a')}${row('b')}</form>`);
  await expect(page.locator('.ErrorSummary')).toBeFocused();
  await expect(page.locator('#b')).toHaveAccessibleDescription('Say more.');
  await page.getByRole('link').click();
  await expect(page.locator('#b')).toBeFocused();
});

test('the summary counts rows as they show, and leads to a row whose error has no field', async ({ page, load }) => {
  const talk = (name, error, before = '') =>
    `<div class="RepeaterRow">${before}${row('x', error).replaceAll('"x"', `"${name}"`).replace('>x<', '>Subject<')}</div>`;
  const duplicate = '<ul class="errorlist nonfield"><li>It is there twice.</li></ul>';
  const rows = [
    talk('talks-0-subject', '').replace('>', ' hidden>'),
    talk('talks-1-subject', 'Too long.'),
    talk('talks-2-subject', '', duplicate),
    talk('event[breaks][17][subject]', 'Subject is missing.'),
  ];
  await load(formOf(SUMMARY + rows.join('')));
  const links = page.locator('.ErrorSummary a');
  await expect(links).toHaveText([
    'Row 1, Subject: Too long.',
    'Row 2, It is there twice.',
    'Row 1, Subject is missing.',
  ]);
  await links.nth(1).click();
  await expect(page.locator('#talks-2-subject')).toBeFocused();
});

test("a server's own names can be given without Sass", async ({ page, load, warnings }) => {
  const rows = `<div><label for="a">Age</label><input id="a"><i class="hint">In years.</i><b class="oops">Too low.</b></div>
    <div><b class="first">Missing.</b><label for="b">Name</label><input id="b"></div>`;
  const head = `<meta name="oriel-config" content='{"form": {"help": ".hint"}}'>`;
  await load(formOf(rows, 'data-x-errors=".oops" data-x-leading-errors="b.first"'), { head });
  await expect(page.getByLabel('Age')).toHaveAccessibleDescription('In years. Too low.');
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Missing.');
  const color = await page.getByText('Too low.').evaluate((error) => getComputedStyle(error).color);
  await expect(page.getByLabel('Age')).toHaveCSS('border-top-color', color);

  await load(formOf(row('c', 'Wrong.'), 'data-x-errors="[["'));
  await expect(page.locator('#c')).toHaveAccessibleDescription('Wrong.');
  expect(warnings.splice(0)).toEqual([expect.stringContaining('use a CSS selector')]);
});
