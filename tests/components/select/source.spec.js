import { expect, expectAccessible, settled, test } from '../../support/fixtures.js';
import { activeLabel, gate, posted, selectOf, triggerOf } from './support.js';

const remote = (attributes = '', source = '/people?team=1') =>
  `<form>${selectOf('<option value="1" selected>Ada</option>', `data-x-source="${source}" ${attributes}`)}</form>`;
const results = (items, more = false) =>
  JSON.stringify({ results: items.map(([id, text]) => ({ id, text })), pagination: { more } });
const search = (page) => page.locator('.MenuSearch');
const notice = (page) => page.locator('.MenuNotice');

/** Answers with `answer(text, page)`. The result lists the queries so far. */
function servePeople(server, answer) {
  server.add('/people', (request) => {
    const query = new URLSearchParams(request.search);
    return answer(query.get('q') ?? query.get('term'), Number(query.get('page')));
  });
  return () => server.requests.filter(({ path }) => path === '/people').map((request) => request.search);
}

test('it asks once the typing pauses, shows labels as text, and posts numeric ids', async ({ page, load, server }) => {
  await page.clock.install();
  const queries = servePeople(server, (text) =>
    text
      ? results([
          [0, '<img src=x> Bob'],
          [7, 'Bobby'],
        ])
      : JSON.stringify([
          { value: 1, label: 'Ada' },
          { value: 2, label: 'Eve' },
        ]),
  );
  await load(remote('data-x-source-param="term"'));
  await triggerOf(page).click();
  await expect(page.getByRole('option')).toHaveText(['Ada', 'Eve']);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.type('b&b');
  await expect(notice(page)).toHaveText('Loading…');
  await page.clock.resume();
  await expect(page.getByRole('option')).toHaveText(['<img src=x> Bob', 'Bobby']);
  expect(queries()).toEqual(['?team=1&term=&page=1', '?team=1&term=b%26b&page=1']);
  await page.keyboard.press('Enter');
  await expect(triggerOf(page)).toHaveText('<img src=x> Bob');
  expect(await posted(page)).toEqual(['0']);
});

test('a slow answer to an earlier text never wins, and what is chosen stays', async ({ page, load, server }) => {
  const slow = gate();
  const queries = servePeople(
    server,
    async (text) => (text === 'a' && (await slow.opened), results([[text, `Found ${text}`]])),
  );
  await load(remote('multiple data-x-chips data-x-min-length="1"'));
  await triggerOf(page).click();
  await expect(notice(page)).toHaveText('Type 1 or more characters');
  await search(page).fill('a');
  await expect.poll(() => queries().length).toBe(1);
  await search(page).fill('z');
  await page.getByRole('option', { name: 'Found z' }).click();
  slow.open();
  await settled(page);
  await expect(page.getByRole('option')).toHaveText(['Found z']);
  await search(page).fill('y');
  await page.getByRole('option', { name: 'Found y' }).click();
  expect(await posted(page)).toEqual(['1', 'z', 'y']);
  await expect(page.locator('.Tag')).toHaveText(['Ada', 'Found z', 'Found y']);
});

for (const [kind, answer, cause] of [
  ['an error status', { status: 500 }, 'the status is 500'],
  ['a sign-in page', '<!DOCTYPE html><h1>Sign in</h1>', 'no list in JSON'],
  ['items without ids', '[{"name": "Eve"}]', 'neither a value nor an id'],
]) {
  test(`${kind} says so in the list, keeps the choice, and can be tried again`, async ({
    page,
    load,
    server,
    warnings,
  }) => {
    const answers = [answer, results([[2, 'Eve']])];
    servePeople(server, () => answers.shift());
    await load(remote());
    await triggerOf(page).click();
    await expect(notice(page)).toHaveText('Could not load the results');
    await expect(page.getByRole('status')).toHaveText('Could not load the results');
    expect(await posted(page)).toEqual(['1']);
    await page.keyboard.press('ArrowDown');
    expect(await activeLabel(page)).toBe('Try again');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('option')).toHaveText(['Ada', 'Eve']);
    expect(warnings.splice(0)).toEqual([expect.stringContaining(cause)]);
  });
}

test('more pages load on scrolling and by keys, up to the last or an empty one', async ({ page, load, server }) => {
  const pageOf = (number) =>
    Array.from({ length: 25 }, (_, index) => [number * 100 + index, `Person ${number}-${index}`]);
  const queries = servePeople(server, (text, number) =>
    text ? results([], true) : results(pageOf(number), number < 3),
  );
  await load(remote());
  await triggerOf(page).click();
  const total = page.getByRole('option').first();
  await expect(total).toHaveAttribute('aria-setsize', '26');
  await expectAccessible(page);
  await page.getByRole('listbox').evaluate((listbox) => (listbox.scrollTop = listbox.scrollHeight));
  await expect(total).toHaveAttribute('aria-setsize', '51');
  for (let press = 0; press < 5; press++) await page.keyboard.press('PageDown');
  await expect(total).toHaveAttribute('aria-setsize', '76');
  expect(await activeLabel(page)).toBe('Person 2-24');
  for (let press = 0; press < 4; press++) await page.keyboard.press('PageDown');
  await search(page).fill('nobody');
  await expect(page.locator('.MenuEmpty')).toBeVisible();
  expect(queries().map((query) => query.slice(8))).toEqual(['q=&page=1', 'q=&page=2', 'q=&page=3', 'q=nobody&page=1']);
});

test('a reset in mid-request closes the list and restores the choice', async ({ page, load, server }) => {
  const slow = gate();
  const queries = servePeople(server, async (text) => (text && (await slow.opened), results([[2, 'Eve']])));
  await load(remote());
  await triggerOf(page).click();
  await page.getByRole('option', { name: 'Eve' }).click();
  await triggerOf(page).press('x');
  await expect.poll(() => queries().at(-1)).toContain('q=x');
  await page.evaluate(() => document.forms[0].reset());
  slow.open();
  await expect(triggerOf(page)).toHaveText('Ada');
  await expect(page.getByRole('listbox')).toHaveCount(0);
  await expect(page.locator('option')).toHaveText(['Ada']);
});

test('a very large answer is cut, with a warning', async ({ page, load, server, warnings }) => {
  servePeople(server, () => results(Array.from({ length: 20_000 }, (_, index) => [index + 1, `Person ${index}`])));
  await load(remote());
  await triggerOf(page).click();
  await expect(page.getByRole('option').first()).toHaveAttribute('aria-setsize', '500');
  expect(warnings.splice(0)).toEqual([expect.stringContaining('cut to 500 items')]);
});

test("another origin is asked only if the page's config allows it", async ({ page, load, server, warnings }) => {
  const other = server.origin.replace('127.0.0.1', 'localhost');
  server.add('/people', results([[2, 'Eve']]), { 'access-control-allow-origin': '*' });
  await load(remote(`data-x-config='{"origins": "${other}"}'`, `${other}/people`));
  await triggerOf(page).click();
  await expect(notice(page)).toHaveText('Could not load the results');
  expect(server.requests.filter(({ path }) => path === '/people')).toEqual([]);
  expect(warnings.splice(0)).toEqual([expect.stringContaining('not among the source origins')]);
  await load(remote('', `${other}/people`), {
    head: `<meta name="oriel-config" content='{"source": {"origins": ["${other}"]}}'>`,
  });
  await triggerOf(page).click();
  await expect(page.getByRole('option')).toHaveText(['Ada', 'Eve']);
});

test('with create, a name that the server knows is chosen and not made again', async ({ page, load, server }) => {
  servePeople(server, (text) => results(text === 'eve' ? [[2, 'Eve']] : []));
  await load(remote('multiple data-x-create'));
  await triggerOf(page).click();
  await search(page).fill('eve');
  await expect(page.getByRole('option')).toHaveText(['Eve']);
  await page.keyboard.type(',zoe');
  await page.getByRole('option', { name: 'Add "zoe"' }).click();
  expect(await posted(page)).toEqual(['1', '2', 'zoe']);
});

test('an Autocomplete takes its suggestions from a source too', async ({ page, load, server }) => {
  servePeople(server, (text) => results([[7, `${text}ham`]]));
  await load('<input class="Input" aria-label="Town" data-x-toggle="autocomplete" data-x-source="/people">');
  await page.getByRole('combobox').pressSequentially('dur');
  await page.getByRole('option', { name: 'durham' }).click();
  await expect(page.getByRole('combobox')).toHaveValue('durham');
});
