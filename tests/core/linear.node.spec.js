// Four times the markup takes four times the operations, for every plugin: to connect it, and for what happens to all of it.
import { readFileSync } from 'node:fs';
import { examples } from '../support/examples.js';
import { example, expect, test } from '../support/fixtures.js';

const { globalAttributes } = JSON.parse(readFileSync('dist/oriel.html-data.json', 'utf8'));
const toggles = globalAttributes
  .find(({ name }) => name === 'data-x-toggle')
  .values.map(({ name }) => `data-x-toggle="${name}"`);
const MARKS = [
  ...toggles,
  '<toggle-password',
  'data-x-describes',
  'data-x-chips',
  'data-x-enhance',
  'data-x-confirm-leave',
  'data-x-hotkey',
  'class="Toast',
  'class="Form',
  'class="FileDrop',
];

const fragments = examples.map(example).filter((html) => !/<script|<!doctype/i.test(html));
const MARKUP = {
  ...Object.fromEntries(
    MARKS.map((mark) => [mark, fragments.find((html) => html.includes(mark))]).filter(([, html]) => html),
  ),
  'icon buttons with tooltips': '<button id="edit" data-x-tooltip="Edit"><svg aria-hidden="true"></svg></button>',
};

/** Copies with ids of their own. */
function repeat(html, count) {
  const ids = html.match(/(?<= id=")[\w-]+/g) ?? ['none'];
  const mention = new RegExp(
    `(?<=(?: id|for|list|target|describedby|labelledby|controls)="|#)(${ids.join('|')})(?=")`,
    'g',
  );
  return Array.from({ length: count }, (_, index) => `<div>${html.replace(mention, `$1-${index}`)}</div>`).join('');
}

/** A search counts as many operations as the elements that it passes. Those of the whole page are counted apart. */
function countOperations() {
  Object.assign(window, { operations: 0, pageSearches: 0 });
  const size = (scope) => scope.getElementsByTagName?.('*').length ?? 1;
  const count = (owner, name, weigh = () => 1, total = 'operations') => {
    const { value, get } = Object.getOwnPropertyDescriptor(owner, name);
    function counted(...parameters) {
      window[total] += weigh(this);
      return (value ?? get).apply(this, parameters);
    }
    Object.defineProperty(owner, name, value ? { value: counted } : { get: counted });
  };
  for (const name of ['getAttribute', 'setAttribute', 'matches', 'closest', 'getBoundingClientRect'])
    count(Element.prototype, name);
  count(Node.prototype, 'isConnected');
  for (const name of ['querySelector', 'querySelectorAll']) {
    count(Element.prototype, name, size);
    count(Document.prototype, name, () => 1, 'pageSearches');
  }
  for (const { prototype } of [HTMLButtonElement, HTMLInputElement, HTMLSelectElement])
    count(prototype, 'labels', () => 1, 'pageSearches');
}

/** Runs in the page. Gives the counts for each step. */
async function countSteps(markup) {
  const steps = {
    connecting: () => (document.body.firstChild.innerHTML = `<div>${markup}</div>`),
    pageshow: () => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
    'changing each field'() {
      // One table's rows: each further table is an action of its own, with its own announcement.
      const rows = document.body.querySelector('tbody')?.querySelectorAll('input') ?? [];
      const others = document.body.querySelectorAll(':is(input,select):not([data-oriel-generated] *,table *)');
      for (const field of [...rows, ...others]) {
        if (field.type === 'checkbox') field.checked = true;
        for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
      }
    },
    reset: () => HTMLFormElement.prototype.reset.call(document.forms[0]),
  };
  // Twice, as a plugin may answer in a task of its own.
  const pause = () => new Promise((resolve) => setTimeout(() => setTimeout(resolve)));
  document.body.replaceChildren(document.createElement('main'));
  await pause();
  const counts = {};
  for (const [name, step] of Object.entries(steps)) {
    Object.assign(window, { operations: 0, pageSearches: 0 });
    step();
    await pause();
    counts[name] = { operations: window.operations, pageSearches: window.pageSearches };
  }
  return counts;
}

const inOneForm = (html) => (html.includes('<form') ? html : `<form>${html}</form>`);

const rowsUnderSelectAll = (count) =>
  `<form><table><thead><tr><th><input type="checkbox" aria-label="All" data-x-toggle="selectAll"></th></tr></thead>
  <tbody>${'<tr><td><input type="checkbox" name="id"></td></tr>'.repeat(count)}</tbody></table></form>`;

test('every plugin is linear', async ({ page, load }) => {
  test.slow();
  await load('');
  await page.evaluate(countOperations);
  const cases = Object.entries(MARKUP).map(([name, html]) => [name, (count) => inOneForm(repeat(html, count))]);
  const steep = [];
  for (const [name, markupOf] of [...cases, ['rows under select-all', rowsUnderSelectAll]]) {
    const [few, many] = [await page.evaluate(countSteps, markupOf(25)), await page.evaluate(countSteps, markupOf(100))];
    expect(few.connecting.operations, name).toBeGreaterThan(25);
    for (const step in few) {
      // From 500 changes on, the observer searches the page once for each selector. One search for each copy is too many.
      const isLinear =
        many[step].operations <= few[step].operations * 5 &&
        many[step].pageSearches - few[step].pageSearches < 100 - 25;
      if (!isLinear) steep.push(`${name}, ${step}: ${JSON.stringify([few[step], many[step]])}`);
    }
  }
  expect(steep).toEqual([]);
});
