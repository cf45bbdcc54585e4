// Connecting four times the markup takes four times the operations, for every plugin.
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
  for (const name of ['querySelector', 'querySelectorAll']) {
    count(Element.prototype, name, size);
    count(Document.prototype, name, () => 1, 'pageSearches');
  }
  for (const { prototype } of [HTMLButtonElement, HTMLInputElement, HTMLSelectElement])
    count(prototype, 'labels', () => 1, 'pageSearches');
}

test('connecting is linear for every plugin', async ({ page, load }) => {
  await load('');
  await page.evaluate(countOperations);
  const operationsFor = (html) =>
    page.evaluate(async (markup) => {
      const pause = () => new Promise((resolve) => setTimeout(resolve));
      document.body.replaceChildren(document.createElement('main'));
      await pause();
      Object.assign(window, { operations: 0, pageSearches: 0 });
      document.body.firstChild.innerHTML = `<div>${markup}</div>`;
      await pause();
      return { operations: window.operations, pageSearches: window.pageSearches };
    }, html);
  const steep = [];
  for (const [name, html] of Object.entries(MARKUP)) {
    const [few, many] = [await operationsFor(repeat(html, 60)), await operationsFor(repeat(html, 240))];
    expect(few.operations, name).toBeGreaterThan(60);
    // From 500 changes on, the observer searches the page once for each selector. One search for each copy is too many.
    const isLinear = many.operations < few.operations * 5 && many.pageSearches - few.pageSearches < 240 - 60;
    if (!isLinear) steep.push(`${name}: ${JSON.stringify([few, many])}`);
  }
  expect(steep).toEqual([]);
});
