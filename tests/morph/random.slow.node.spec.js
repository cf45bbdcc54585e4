// Whatever the server adds, drops or reorders around them, widgets stay single, named and as the person left them.
import fc from 'fast-check';
import { content, item, menuOf, SEARCH } from '../components/menu/support.js';
import { optionsOf, selectOf } from '../components/select/support.js';
import { example, expect } from '../support/fixtures.js';
import { MORPHERS, test } from './morphers.js';

const WIDGETS = {
  select: selectOf(optionsOf('Amber', 'Birch', 'Cedar'), 'multiple data-x-search data-x-chips'),
  menu: menuOf(SEARCH + content(item('Archive'), item('Block'))),
  password: example('password/element'),
  tabs: example('tabs/basic'),
};

/** Each leaves something held, and names what then has the focus. */
const ACTS = {
  trigger: [(page) => page.locator('.SelectTrigger').focus(), '.SelectTrigger'],
  list: [(page) => page.locator('.SelectTrigger').press('b'), '.Menu--select:popover-open .MenuSearch', 'b'],
  menu: [
    (page) =>
      page
        .locator('#trigger')
        .press('Enter')
        .then(() => page.keyboard.type('b')),
    '#menu:popover-open .MenuSearch',
    'b',
  ],
  toggle: [(page) => page.locator('.PasswordToggle').focus(), '.PasswordToggle'],
  tab: [(page) => page.getByRole('tab', { name: 'Files' }).click(), '[data-x-target="#files"][aria-selected=true]'],
};

const filler = fc.array(
  fc.constantFrom('<p>Text</p>', '<button>Other</button>', '<div><input aria-label="Other"></div>', 'Loose text'),
  { maxLength: 3 },
);
const layout = fc.array(filler, { minLength: 4, maxLength: 4 });
const pageOf = (fillers) =>
  Object.entries(WIDGETS)
    .map(
      ([name, html], index) => `<section id="${name}-section"><div>${html}</div>${fillers[index].join('')}</section>`,
    )
    .join('');

for (const [index, morpher] of Object.keys(MORPHERS).entries()) {
  test(`random morphs by ${morpher}`, async ({ page, openLive }) => {
    const morph = await openLive(morpher, pageOf([[], [], [], []]));
    for (const [act, fillers] of fc.sample(fc.tuple(fc.constantFrom(...Object.keys(ACTS)), layout), {
      seed: index + 1,
      numRuns: 10,
    })) {
      const [perform, focused, text] = ACTS[act];
      await perform(page);
      await morph(pageOf(fillers));
      await expect(page.locator(focused), act).toBeFocused();
      if (text) await expect(page.locator(focused), act).toHaveValue(text);
      await page.keyboard.press('Escape');
      await expect(page.locator('.SelectTrigger')).toHaveAccessibleName('Field');
      await expect(page.locator('.PasswordToggle')).toHaveAccessibleName('Show password');
      await expect(page.getByRole('tabpanel')).toHaveCount(1);
      await expect(page.locator(':popover-open')).toHaveCount(0);
    }
  });
}
