// With a source, a choice waits for the server's word, and follows the fields that it depends on.
import { example, expect, test } from '../../support/fixtures.js';
import { gate, paste, posted, selectOf, triggerOf } from './support.js';

const ITEMS = [
  { id: 1, text: 'Order 1042' },
  { id: 2, text: 'Order 104' },
  { id: 3, text: 'billing' },
];
const formOf = (attributes, options = '<option value=""></option>') =>
  `<form action="/save"><button>Save</button>${selectOf(options, `data-x-source="/items" ${attributes}`)}</form>`;
const expectPosted = (page, values) => expect.poll(() => posted(page)).toEqual(values);
const requestsTo = (server, wanted) => server.requests.filter(({ path }) => path === wanted);

/** Lists the first item at once. A search is answered only when the returned function has been called. */
function serveSlowly(server) {
  const { open, opened } = gate();
  server.add('/save', 'Saved');
  server.add('/items', async ({ search }) => {
    const text = new URLSearchParams(search).get('q');
    if (text === '') return JSON.stringify(ITEMS.slice(0, 1));
    await opened;
    return text === 'broken' ? { status: 500 } : JSON.stringify(ITEMS.filter((item) => item.text.includes(text)));
  });
  return open;
}

for (const [attributes, keys, values] of [
  ['', 'Order 104\n', ['2']],
  ['', 'bill\n\n', ['3']],
  ['data-x-create', 'Order 10\n', ['Order 10']],
  ['multiple', 'Order 104\nbilling\n', ['2', '3']],
  ['multiple data-x-create', 'billing,oak,Order 104\n', ['3', 'oak', '2']],
]) {
  test(`${JSON.stringify(keys)} ahead of the answer waits for it, with "${attributes}"`, async ({
    page,
    load,
    server,
  }) => {
    const answer = serveSlowly(server);
    await load(formOf(attributes));
    await triggerOf(page).click();
    await expect(page.getByRole('option', { name: 'Order 1042' })).toBeVisible();
    await page.keyboard.type(keys);
    await expect(triggerOf(page)).toHaveAttribute('aria-busy', 'true');
    expect((await posted(page)).join('')).toBe('');
    answer();
    await expectPosted(page, values);
    await expect(triggerOf(page)).not.toHaveAttribute('aria-busy');
  });
}

test('Tab waits too, and Escape takes the wait back', async ({ page, load, server }) => {
  const answer = serveSlowly(server);
  await load(formOf(''));
  await triggerOf(page).click();
  await page.keyboard.type('billing\n');
  await page.keyboard.press('Escape');
  await expect(triggerOf(page)).not.toHaveAttribute('aria-busy');
  await triggerOf(page).click();
  await expect(page.getByRole('option', { name: 'Order 1042' })).toBeVisible();
  await page.keyboard.type('Order 104');
  await page.keyboard.press('Tab');
  answer();
  await expectPosted(page, ['2']);
});

test('Save waits for a typed tag, posts its id once, and stays when the server fails', async ({
  page,
  load,
  server,
  warnings,
}) => {
  const answer = serveSlowly(server);
  await load(formOf('multiple data-x-chips data-x-create', ''));
  await triggerOf(page).click();
  await page.keyboard.type('billing');
  await page.getByText('Save').dblclick();
  answer();
  await expect(page).toHaveURL(/\/save\?field=3$/);

  const answerAgain = serveSlowly(server);
  await load(formOf('multiple data-x-chips data-x-create', ''));
  await triggerOf(page).click();
  await page.keyboard.type('broken');
  await page.getByText('Save').click();
  answerAgain();
  await expect(page.getByRole('alert')).toHaveText('Left out: broken');
  expect(requestsTo(server, '/save')).toHaveLength(1);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('the status is 500')]);
});

test('Save waits for the choice that a required select still lacks', async ({ page, load, server }) => {
  const answer = serveSlowly(server);
  await load(formOf('required'));
  await triggerOf(page).click();
  await page.keyboard.type('Order 104\n');
  await page.getByText('Save').click();
  answer();
  await expect(page).toHaveURL(/\/save\?field=2$/);
});

test('a button that htmx sends by itself waits for a typed tag too', async ({ page, load, server }) => {
  const answer = serveSlowly(server);
  const select = selectOf('', 'multiple data-x-chips data-x-create data-x-source="/items"');
  await load(`<form><button type="button" hx-post="/save">Save</button>${select}</form>`, {
    head: '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>',
  });
  await triggerOf(page).click();
  await page.keyboard.type('billing');
  await page.getByText('Save').click();
  answer();
  await expect(page.getByText('Saved')).toBeVisible();
  expect(requestsTo(server, '/save').map(({ body }) => body)).toEqual(['field=3']);
});

test('pasted names are looked up, past the first page, and no more than 100', async ({ page, load, server }) => {
  server.add('/items', ({ search }) => {
    const { q, page: number } = Object.fromEntries(new URLSearchParams(search));
    const hits = q ? ITEMS.filter(({ text }) => text.includes(q)) : [];
    return JSON.stringify({ results: hits.slice(number - 1, number), more: number < hits.length });
  });
  await load(formOf('multiple data-x-chips', ''));
  await triggerOf(page).click();
  await paste(page, 'Order 104\nbill\nbilling');
  await expect(page.locator('.MenuNotice')).toHaveText('Left out: bill');
  expect(await posted(page)).toEqual(['2', '3']);
  await paste(page, Array.from({ length: 101 }, (_, index) => `n${index}`).join());
  await expect(page.locator('.MenuNotice')).toHaveText('Paste no more than 100 at a time');
});

test('an item with create_id is made by the server, which gives its id', async ({ page, load, server }) => {
  server.add('/items', ({ method, search, body, headers }) => {
    if (method === 'POST') {
      const text = new URLSearchParams(body).get('text');
      return headers['x-csrftoken'] === 'token' ? JSON.stringify({ id: `new-${text}`, text }) : { status: 403 };
    }
    const text = new URLSearchParams(search).get('q');
    const results = text ? [{ id: text, text: `Create "${text}"`, create_id: true }] : [];
    return JSON.stringify({ results, pagination: { more: false } });
  });
  await load(`<input type="hidden" name="csrfmiddlewaretoken" value="token">${formOf('multiple data-x-chips', '')}`);
  await triggerOf(page).click();
  await page.keyboard.type('oak');
  await page.getByRole('option', { name: 'Create "oak"' }).click();
  await page.keyboard.type('elm\n');
  await expect(page.locator('.Tag')).toHaveText(['oak', 'elm']);
  expect(await posted(page)).toEqual(['new-oak', 'new-elm']);
});

test('the town follows the country, and a reset brings both back', async ({ page, load }) => {
  await load(example('select/country-and-town'));
  const town = page.getByRole('combobox', { name: 'Town' });
  const values = () => page.evaluate(() => [...new FormData(document.forms[0]).values()]);
  await page.getByRole('combobox', { name: 'Country' }).click();
  await page.getByRole('option', { name: 'Germany' }).click();
  await expect(town).toHaveText('Choose a town');
  expect(await values()).toEqual(['de', '']);
  await town.click();
  await expect(page.getByRole('option')).toHaveText(['Berlin', 'Hamburg', 'Köln', 'München']);
  await page.keyboard.type('köln\n');
  await expect.poll(values).toEqual(['de', '23']);
  await page.evaluate(() => document.forms[0].reset());
  await expect(town).toHaveText('Porto');
});

test('source-with sends any kind of field, also a swapped one, and clears down a chain', async ({
  page,
  load,
  server,
  warnings,
}) => {
  server.add('/items', '[]');
  const kinds =
    '<label><input type="radio" name="kind" value="a" checked>A</label><label><input type="radio" name="kind" value="b">B</label>';
  await load(`<div id="kinds">${kinds}</div><select multiple name="size[]"><option selected>s<option selected>m</select>
    ${formOf(`data-x-source-with="#kinds, [name='size[]'], #gone"`, '<option value="9" selected>Nine</option>')}
    <input aria-label="Street" value="High Street" data-x-toggle="autocomplete" data-x-source="/items" data-x-source-with="#field">`);
  await page.locator('#kinds').evaluate((box, html) => (box.innerHTML = html), kinds);
  await page.getByLabel('B', { exact: true }).check();
  await expect(page.getByLabel('Street')).toHaveValue('');
  expect(await posted(page)).toEqual(['']);
  await triggerOf(page).click();
  await expect(page.locator('.MenuEmpty')).toBeVisible();
  expect(decodeURI(requestsTo(server, '/items')[0].search)).toBe('?kind=b&size[]=s&size[]=m&q=&page=1');
  expect(warnings.splice(0)).toEqual([expect.stringContaining('"#gone" in data-x-source-with matches no field')]);
});
