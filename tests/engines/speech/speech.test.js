import { after, before, test } from 'node:test';
import { example } from '../../support/server.js';
import { startOrca } from './orca.js';

let orca;
before(async () => (orca = await startOrca()));
after(() => orca?.close());

/** Loads an example, then for each step presses a key and listens. */
const walk =
  (name, ...steps) =>
  async () => {
    await orca.load(example(name));
    for (const [key, ...patterns] of steps) {
      orca.press(key);
      await orca.hear(...patterns);
    }
  };

test(
  'a modal says its title, description and first field',
  walk(
    'modal/basic',
    ['Tab', /Rename.*button/, /opens dialog/],
    ['Return', /Rename project dialog/, /The new name shows for everyone/, /Project name entry/],
  ),
);

test(
  'a tooltip describes a button, or names one that has no name',
  walk(
    'tooltip/short-form',
    ['Tab', /Share push button/, /Everyone with the link can view/],
    ['Tab', /Copy link push button/],
  ),
);

test(
  'a menu says that it opens, and reads its items',
  walk(
    'menu/basic',
    ['Tab', /Actions/, /opens menu/],
    ['Return', /Edit/],
    ['Down', /Duplicate/],
    ['Escape', /Actions/],
  ),
);

test(
  'a Select says its label, value and options',
  walk('select/basic', ['Tab', /Fruit combo box/, /Banana/], ['space', /Banana/], ['Down', /Blueberry/]),
);

test(
  'tabs say their role, and the pane follows',
  walk('tabs/basic', ['Tab', /Overview page tab/], ['Right', /Activity page tab/], ['Tab', /Activity|Four tasks/]),
);

test(
  'the password toggle says its name, its state and the change',
  walk(
    'password/element',
    ['Tab', /Password password text/],
    ['Tab', /Show password toggle button not pressed/],
    ['space', /pressed/, /Password shown/],
  ),
);

test('a toast is announced', walk('toast/script', ['Tab', /Save push button/], ['Return', /Project saved/]));

test(
  'removing and adding a chip is announced',
  walk(
    'select/chips',
    ['Tab', /Labels combo box/],
    ['BackSpace', /Design removed/],
    ['Down', /Backend/],
    ['Down', /Design/],
    ['Return', /Design added/],
  ),
);

test(
  'an Autocomplete reads its suggestions',
  walk('autocomplete/basic', ['Tab', /City/], ['Down', /Berlin/], ['Down', /Lisbon/]),
);
