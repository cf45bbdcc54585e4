// Random data-x-* markup and field names: nothing throws, and nothing hangs.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { examples } from '../../support/examples.js';
import { example, expect, test } from '../../support/fixtures.js';

const { globalAttributes } = JSON.parse(readFileSync('dist/oriel.html-data.json', 'utf8'));
const valuesOf = (name) =>
  globalAttributes.find((attribute) => attribute.name === name).values.map((value) => value.name);

/** A field for every member that a form has, each of which then hides that member. */
function fieldsForAllMembers() {
  const names = [];
  for (const name in document.createElement('form')) if (!/^(on|aria|[A-Z])/.test(name)) names.push(name);
  return names.map((name) => `<input type="hidden" name="${name}">`).join('');
}

/** Uses every element of each piece of markup. A form's own members are out of reach here too. */
async function useAll([pieces, fields]) {
  const main = document.querySelector('main');
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  const send = (element, event) => EventTarget.prototype.dispatchEvent.call(element, event);
  const options = { bubbles: true, cancelable: true };
  for (const type of ['submit', 'click']) addEventListener(type, (event) => event.preventDefault());
  for (const html of pieces) {
    document.documentElement.dataset.piece = html;
    main.innerHTML = html.replaceAll('</form>', `${fields}</form>`);
    await pause();
    for (const element of [...main.querySelectorAll(':not([type=hidden], option, svg, svg *)')].slice(0, 40)) {
      HTMLElement.prototype.focus.call(element);
      send(element, new PointerEvent('pointerover', options));
      send(element, new MouseEvent('click', options));
      for (const key of ['ArrowDown', 'a', 'Escape']) send(element, new KeyboardEvent('keydown', { ...options, key }));
      await Promise.resolve();
    }
    await pause();
    for (const extra of document.querySelectorAll('body > :not(main)')) Element.prototype.remove.call(extra);
  }
}

async function expectNoError({ page, load, warnings }, pieces) {
  await load('', {
    head: '<script>errors = []; onerror = onunhandledrejection = (...given) => { errors.push(`${(given[4] ?? given[0].reason)?.stack} in ${document.documentElement.dataset.piece.slice(0, 600)}`) }</script>',
  });
  await page.evaluate(useAll, [pieces, await page.evaluate(fieldsForAllMembers)]);
  const errors = await page.evaluate(() => window.errors);
  await page.goto('about:blank');
  const loops = warnings.splice(0).filter((warning) => warning.includes('keep undoing'));
  expect([...errors.slice(0, 3), ...loops]).toEqual([]);
}

const reference = fc.constantFrom('#a', '#b', 'c', 'form', 'input', '.Menu', '[[', '');
const attribute = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...valuesOf('data-x-toggle')).map((value) => `data-x-toggle="${value}"`) },
  fc.constantFrom(...valuesOf('data-x-dismiss')).map((value) => `data-x-dismiss="${value}"`),
  { weight: 3, arbitrary: reference.map((value) => `data-x-target="${value}"`) },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      'id="a"',
      'id="b"',
      'id="c"',
      'popover',
      'open',
      'multiple',
      'type="date"',
      'type="password"',
      'type="checkbox"',
      'type="file"',
    ),
  },
  {
    weight: 3,
    arbitrary: fc
      .constantFrom(
        'Modal',
        'Menu',
        'Menu Menu--inline',
        'MenuItem',
        'MenuSearch',
        'MenuLevel',
        'Popover',
        'Tooltip',
        'TooltipTarget',
        'Tabs',
        'TabsPane',
        'Toast',
        'ToastStack',
        'Form',
        'FileDrop',
        'ErrorSummary',
        'ModalBody',
      )
      .map((name) => `class="${name}"`),
  },
  {
    weight: 3,
    arbitrary: fc
      .tuple(
        fc.constantFrom(
          ...globalAttributes.map(({ name }) => name).filter((name) => !/source|history|ignore/.test(name)),
        ),
        fc.oneof(reference, fc.constantFrom('-1', 'true', '{}')),
      )
      .map(([name, value]) => `${name}="${value}"`),
  },
);
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('div', 'form', 'button', 'dialog', 'select', 'input', 'span', 'toggle-password'),
      fc.array(attribute, { minLength: 1, maxLength: 5 }),
      fc.oneof({ maxDepth: 3 }, fc.constant(['Text']), fc.array(tie('element'), { maxLength: 3 })),
    )
    .map(([tag, attributes, children]) => `<${tag} ${attributes.join(' ')}>${children.join('')}</${tag}>`),
}));

test('random markup', ({ page, load, warnings }) =>
  expectNoError(
    { page, load, warnings },
    fc
      .sample(fc.array(element, { minLength: 2, maxLength: 4 }), { seed: 1, numRuns: 150 })
      .map((parts) => parts.join('')),
  ));

test('an example of each plugin, in a form whose fields hide all its members', ({ page, load, warnings }) => {
  const fragments = examples.map(example).filter((html) => !/<script|<!doctype|data-x-(source|history)/i.test(html));
  const marks = [
    ...valuesOf('data-x-toggle').map((name) => `data-x-toggle="${name}"`),
    'data-x-confirm=',
    'data-x-tooltip',
    'data-x-chips',
    'data-x-submenu',
    'Menu--inline',
    'class="Form',
    'FileDrop',
  ];
  const pieces = marks.flatMap((mark) => fragments.find((html) => html.includes(mark)) ?? []);
  return expectNoError(
    { page, load, warnings },
    pieces.map((html) => (html.includes('<form') ? html : `<form>${html}</form>`)),
  );
});

test('a menu in a form with a field named "parentNode" stands beside its trigger', async ({ page, load }) => {
  await load(
    `<form>${example('menu/basic')}<input type="hidden" name="parentNode"><input type="hidden" name="closest"></form>`,
  );
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const gap = () =>
    Math.round(
      document.querySelector('.Menu').getBoundingClientRect().top -
        document.querySelector('button').getBoundingClientRect().bottom,
    );
  await expect.poll(() => page.evaluate(gap)).toBe(8);
});
