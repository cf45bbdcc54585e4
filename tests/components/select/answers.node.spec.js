// The answers of common server libraries. Those of Laravel 8 and Django REST framework 3.14 are as they printed them,
// less Laravel's page links; the others follow their views' source.
import { expect, test } from '../../support/fixtures.js';
import { posted, selectOf, triggerOf } from './support.js';

const [ASH, BIRCH, CEDAR] = ['Ash', 'Birch', 'Cedar'].map((name, index) => ({ id: 7 + index, name }));
const asText = (...items) => items.map(({ id, name }) => ({ id, text: name }));
const TREES = 'http://localhost/trees';
const CURSOR = 'eyJpZCI6OCwiX3BvaW50c1RvTmV4dEl0ZW1zIjp0cnVlfQ';

/** The first page, what the request for the second must hold, and the second. */
const PAGED = {
  'Select2 and the Django admin': [
    { results: asText(ASH, BIRCH), pagination: { more: true } },
    'page=2',
    { results: asText(CEDAR), pagination: { more: false } },
  ],
  'django-select2': [{ results: asText(ASH, BIRCH), more: true }, 'page=2', { results: asText(CEDAR), more: false }],
  'django-autocomplete-light': [
    {
      results: [ASH, BIRCH].map(({ id, name }) => ({ id: `${id}`, text: name, selected_text: name })),
      pagination: { more: true },
    },
    'page=2',
    { results: [{ id: '9', text: 'Cedar', selected_text: 'Cedar' }], pagination: { more: false } },
  ],
  'Django REST framework, by page': [
    { count: 3, next: `${TREES}?page=2&search=`, previous: null, results: [ASH, BIRCH] },
    'page=2',
    { count: 3, next: null, previous: TREES, results: [CEDAR] },
  ],
  'Django REST framework, by offset': [
    { count: 3, next: `${TREES}?limit=2&offset=2&page=1&search=`, previous: null, results: [ASH, BIRCH] },
    'limit=2&offset=2',
    { count: 3, next: null, previous: `${TREES}?limit=2`, results: [CEDAR] },
  ],
  "Laravel's paginator, over a collection": [
    { current_page: 1, data: [ASH, BIRCH], links: [], next_page_url: `${TREES}?page=2`, path: TREES, total: 3 },
    'page=2',
    { current_page: 2, data: { 2: CEDAR }, links: [], next_page_url: null, path: TREES, total: 3 },
  ],
  "Laravel's cursor paginator": [
    { data: [ASH, BIRCH], path: TREES, per_page: 2, next_page_url: `${TREES}?cursor=${CURSOR}`, prev_page_url: null },
    `cursor=${CURSOR}`,
    { data: [CEDAR], path: TREES, per_page: 2, next_page_url: null },
  ],
  "Laravel's resources": [
    { data: [ASH, BIRCH], links: { prev: null, next: `${TREES}?page=2` }, meta: { current_page: 1 } },
    'page=2',
    { data: [CEDAR], links: { prev: `${TREES}?page=1`, next: null }, meta: { current_page: 2 } },
  ],
};

const formOf = (attributes = '') => `<form>${selectOf('', `data-x-source="/trees" ${attributes}`)}</form>`;

test('every page of each library is listed, with the search text kept', async ({ page, load, server }) => {
  await load(formOf('data-x-min-length="1"'));
  for (const [library, [first, query, second]] of Object.entries(PAGED)) {
    server.add('/trees', ({ search, headers }) => {
      if (headers['x-requested-with'] !== 'XMLHttpRequest' || !search.includes('q=x')) return { status: 400 };
      return JSON.stringify(search.includes(query) ? second : first);
    });
    await triggerOf(page).press('x');
    await expect(page.getByRole('option'), library).toHaveText(['Ash', 'Birch', 'Cedar']);
    await page.keyboard.press('Escape');
  }
});

test('an item posts its id, and what is unclear is warned of', async ({ page, load, server, warnings }) => {
  for (const [answer, attributes, label, value, warning] of [
    ['[{"id": 7, "text": "Gift card", "value": 250}]', '', 'Gift card', '7'],
    ['[{"id": 1, "label": "Ash", "value": "ash"}]', '', 'Ash', 'ash'],
    ['\ufeff{"data": [{"id": 7, "title": "Ash", "children": []}]}', '', 'Ash', '7'],
    ['[{"id": 1234567890123456789, "name": "Ash"}]', '', 'Ash', '1234567890123456789'],
    [
      '[{"pk": 7, "fields": {"name": "Ash"}}]',
      'data-x-source-value="pk" data-x-source-label="fields.name"',
      'Ash',
      '7',
    ],
    ['[["Ash", 7]]', 'data-x-source-value="1" data-x-source-label="0"', 'Ash', '7'],
    ['[{"id": 6, "text": "Elm", "disabled": 1}, {"id": 7, "text": "Ash", "disabled": "0"}]', '', 'Ash', '7'],
    ['[{"text": "Trees"}, {"id": 7, "text": "Ash"}]', '', 'Ash', '7', 'neither a value nor an id'],
    ['[{"id": 7, "full_name": "Ash"}]', '', '7', '7', 'data-x-source-label'],
  ]) {
    server.add('/trees', answer);
    await load(formOf(attributes));
    await triggerOf(page).click();
    await expect(page.getByRole('option', { disabled: false }), answer).toHaveText([label]);
    await page.keyboard.press('Enter');
    expect(await posted(page), answer).toEqual([value]);
    expect(warnings.splice(0), answer).toEqual(warning ? [expect.stringContaining(warning)] : []);
  }
});

test('an answer that could be read in two ways is a failure that names its cause', async ({
  page,
  load,
  server,
  warnings,
}) => {
  for (const [answer, cause] of [
    ['{"7": "Ash", "8": "Birch"}', 'no list in JSON'],
    ['[["Ash", 7]]', 'data-x-source-value'],
  ]) {
    server.add('/trees', answer);
    await load(formOf());
    await triggerOf(page).click();
    await expect(page.locator('.MenuNotice')).toHaveText('Could not load the results');
    expect(warnings.splice(0)).toEqual([expect.stringContaining(cause)]);
  }
});

test('a group has one title, however many pages it is on', async ({ page, load, server }) => {
  const group = (text, ...items) => ({ text, children: asText(...items) });
  server.add('/trees', ({ search }) =>
    JSON.stringify(
      search.includes('page=1')
        ? { results: [group('Leaves', ASH), group('Needles', CEDAR)], pagination: { more: true } }
        : { results: [group('Leaves', BIRCH)] },
    ),
  );
  for (const html of [formOf(), '<input aria-label="Tree" data-x-toggle="autocomplete" data-x-source="/trees">']) {
    await load(html);
    await page.getByRole('combobox').click();
    await expect(page.getByRole('group', { name: 'Leaves' }).getByRole('option')).toHaveText(['Ash', 'Birch']);
    await expect(page.locator('.MenuGroup__title')).toHaveText(['Leaves', 'Needles']);
  }
});

test('an answer of any size shows from its top', async ({ page, load, server }) => {
  for (const options of ['', '<option value=""></option>']) {
    await load(selectOf(options, 'data-x-source="/trees"'));
    for (const length of [39, 40, 41, 50, 400]) {
      server.add('/trees', JSON.stringify(Array.from({ length }, (_, id) => ({ id, text: `Tree ${id}` }))));
      await triggerOf(page).click();
      for (const name of ['Tree 0', 'Tree 7'])
        await expect(page.getByRole('option', { name, exact: true }), `of ${length}`).toBeInViewport();
      await page.keyboard.press('Escape');
    }
  }
});
