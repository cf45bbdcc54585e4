// Every example in every container.
import { examples } from '../support/examples.js';
import { example, expect, test } from '../support/fixtures.js';

const head = '<script type="module" src="/tests/look/measures.js"></script>';
const TITLE = '<h2 class="Card__title">Title</h2>';

const CONTAINERS = {
  'a card': `<div id="box" class="Card"><div class="Card__header">${TITLE}</div><div class="Card__body"><slot></slot></div></div>`,
  'the header of a card': `<div id="box" class="Card"><div class="Card__header">${TITLE}<slot></slot></div><div class="Card__body">Text</div></div>`,
  'a modal':
    '<div id="box" class="ModalDialog ModalDialog--nonScrollable"><div class="ModalBody"><slot></slot></div></div>',
  'a toolbar': '<div id="box" class="Toolbar"><slot></slot></div>',
  'a table cell': '<table id="box" class="Table" style="table-layout: fixed"><tr><td><slot></slot></td></tr></table>',
  'a form': '<div id="box" class="Form"><slot></slot></div>',
  'a sidebar': '<div class="AppShell"><div id="box" class="AppShell__sidebar"><slot></slot></div></div>',
};

const fragments = examples
  .map((name) => [name, example(name)])
  .filter(([, markup]) => !/^<!doctype|class="AppShell/i.test(markup));

for (const [place, container] of Object.entries(CONTAINERS)) {
  test(`in ${place}, nothing spills or doubles a line`, async ({ page, load }) => {
    await load('', { head, script: null });
    for (const width of [360, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      const faults = await page.evaluate(
        ([all, around]) =>
          all.flatMap(([name, markup]) => {
            document.querySelector('main').innerHTML = around.replace('<slot></slot>', () => markup);
            const box = document.getElementById('box');
            const [fault] = [...window.measures.spills(box), ...window.measures.doubledLines(box)];
            return fault ? [`${name}: ${fault}`] : [];
          }),
        [fragments, container],
      );
      expect.soft(faults, `${width} px`).toEqual([]);
    }
  });
}

test('what runs through a card starts in line with its title, and shares its lines', async ({ page, load }) => {
  const parts = ['accordion/exclusive', 'tabs/basic', 'table/basic', 'toolbar/fields'].map(example);
  const cards = parts.map((part) => `<div class="Card"><div class="Card__header">${TITLE}</div>${part}</div>`);
  await load(cards.join(''), { head });
  for (const width of [360, 1280]) {
    await page.setViewportSize({ width, height: 720 });
    const found = await page.locator('.Card').evaluateAll((all) =>
      all.map((card) => {
        const [title, part] = [...card.children].map((child, index) => index < 2 && window.measures.textStart(child));
        return [part - title, window.measures.doubledLines(card)];
      }),
    );
    expect(found, `${width} px`).toEqual(parts.map(() => [0, []]));
  }
});

test('the measures find what they are for', async ({ page, load }) => {
  await load('<div id="box" class="Card" style="width: 200px"><p class="border" style="width: 300px">Text</p></div>', {
    head,
  });
  const faults = await page
    .locator('#box')
    .evaluate((box) => [window.measures.spills(box), window.measures.doubledLines(box)]);
  expect(faults).toEqual([['p in .border spills'], expect.arrayContaining([expect.stringContaining('doubled')])]);
});
