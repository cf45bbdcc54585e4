import { example, expect, expectAccessible, recordEvents, test } from '../../support/fixtures.js';
import { content, expectSteps, item, menuIn, menuOf, press, recordChoices, stateOf, triggerOf } from './support.js';

test('the trigger and the menu carry the attributes of the menu button pattern', async ({ page, load }) => {
  await load(example('menu/basic'));
  const trigger = triggerOf(page);
  await expect(trigger).toHaveAttribute('aria-haspopup', 'menu');
  await expect(trigger).toHaveAttribute('aria-controls', 'actions');
  await expect(trigger).toHaveAttribute('aria-expanded', 'false');
  await trigger.click();
  await expect(trigger).toHaveAttribute('aria-expanded', 'true');
  const list = page.getByRole('menu', { name: 'Actions' });
  await expect(list.getByRole('menuitem')).toHaveText(['Edit', 'Duplicate', 'Publish', 'Help', 'Delete']);
  await expect(list.getByRole('separator')).toBeVisible();
  await trigger.click();
  await expect(list).toBeHidden();
  await expect(trigger).toHaveAttribute('aria-expanded', 'false');
});

test('Enter, Space and Down open on the first item, Up on the last, and Escape returns', async ({ page, load }) => {
  await load(example('menu/basic'));
  await triggerOf(page).focus();
  for (const [key, name] of Object.entries({ Enter: 'Edit', Space: 'Edit', ArrowDown: 'Edit', ArrowUp: 'Delete' })) {
    await expectSteps(page, [
      [key, name],
      ['Escape', 'Actions'],
    ]);
    await expect(menuIn(page)).toBeHidden();
  }
});

test('arrows wrap and pass disabled items; Home and End jump', async ({ page, load }) => {
  await load(example('menu/basic'));
  await triggerOf(page).click();
  await expectSteps(page, [
    ['ArrowUp', 'Delete'],
    ['ArrowDown', 'Edit'],
    ['ArrowDown', 'Duplicate'],
    ['ArrowDown', 'Help'],
    ['End', 'Delete'],
    ['Home', 'Edit'],
  ]);
});

test('typeahead cycles on one letter, follows words, and ignores accents and icons', async ({ page, load }) => {
  const icon = '<span class="MenuItem__icon" aria-hidden="true">Z</span>';
  await load(
    menuOf(content(...['Alpha', 'New file', 'New folder', `${icon} Łódź`, 'Экспорт'].map((label) => item(label)))),
  );
  await triggerOf(page).click();
  await expectSteps(page, [
    ['n', 'New file'],
    ['n', 'New folder'],
    ['n', 'New file'],
    ['Home', 'Alpha'],
    ['l', 'Łódź'],
    ['Home', 'Alpha'],
  ]);
  await page.keyboard.type('new fo');
  await expect(page.locator(':focus')).toHaveText('New folder');
  await press(page, 'Home');
  await page.locator(':focus').dispatchEvent('keydown', { key: 'э', bubbles: true });
  await expect(page.locator(':focus')).toHaveText('Экспорт');
});

test('Tab closes and goes on from the trigger, wherever the menu stands', async ({ page, load }) => {
  await load(`<button>Before</button>${menuOf().replace('<div', '<button>After</button><button>Last</button><div')}`);
  await triggerOf(page).click();
  await expectSteps(page, [
    ['Tab', 'After'],
    ['Shift+Tab', 'Open'],
    ['Enter', 'One'],
    ['ArrowDown', 'Two'],
    ['Shift+Tab', 'Before'],
  ]);
  await expect(menuIn(page)).toBeHidden();
});

test('Enter, Space and a click choose an action or link once, and close', async ({ page, load }) => {
  await load(example('menu/basic'));
  const choices = await recordChoices(page);
  await triggerOf(page).focus();
  await expectSteps(page, [
    ['Enter', 'Edit'],
    ['Enter', 'Actions'],
    ['ArrowUp', 'Delete'],
    ['Space', 'Actions'],
  ]);
  await expect(menuIn(page)).toBeHidden();
  await press(page, 'Enter', 'h', 'Space');
  await expect(page).toHaveURL(/#help$/);
  await triggerOf(page).click();
  await page.getByText('Duplicate').click();
  await expect(menuIn(page)).toBeHidden();
  expect(await choices()).toEqual(['edit', 'delete', 'Help', 'duplicate']);
});

test('an aria-disabled item takes the focus but does nothing', async ({ page, load }) => {
  await load(menuOf(content('<a class="MenuItem" href="#gone" aria-disabled="true">Locked</a>')));
  const choices = await recordChoices(page);
  await triggerOf(page).click();
  await expectSteps(page, [['Enter', 'Locked']]);
  expect(await choices()).toEqual([]);
  expect(page.url()).not.toContain('#gone');
});

test('events come in order, and listeners can refuse a choice or the closing', async ({ page, load }) => {
  await load(`${menuOf(content('<label class="MenuItem"><input type="radio"> Red</label>'))}<p>Outside</p>`);
  const events = await recordEvents(page, 'menu');
  await triggerOf(page).click();
  await press(page, 'Escape');
  await expect.poll(events).toEqual(['show', 'shown', 'hide', 'hidden']);
  await page.evaluate(() => {
    for (const name of ['select.menu', 'hide.menu']) addEventListener(name, (event) => event.preventDefault());
  });
  await triggerOf(page).click();
  await page.getByText('Red').click();
  await expect(page.getByRole('menuitemradio')).not.toBeChecked();
  await page.mouse.click(900, 500);
  await press(page, 'Escape', 'Escape');
  await expect(menuIn(page)).toBeVisible();
});

test('a press outside closes it', async ({ page, load }) => {
  await load(menuOf());
  await triggerOf(page).click();
  await page.mouse.click(900, 500);
  await expect(menuIn(page)).toBeHidden();
});

test('the API and the native methods stay in step', async ({ page, load }) => {
  await load(menuOf());
  await page.evaluate(() => document.getElementById('menu').showPopover());
  await expect(page.getByRole('menuitem', { name: 'One' })).toBeFocused();
  expect(await page.evaluate(() => Oriel.Menu.getInstance('#menu').highlighted.textContent)).toBe('One');
  await page.evaluate(() => document.getElementById('menu').hidePopover());
  await expect(triggerOf(page)).toHaveAttribute('aria-expanded', 'false');
  await expect(triggerOf(page)).toBeFocused();
  await page.evaluate(() => ['show', 'hide', 'toggle'].forEach((name) => Oriel.Menu.getInstance('#menu')[name]()));
  expect(await stateOf(page, 'isOpen')).toBe(true);
  await page.evaluate(() => Oriel.Menu.getInstance('#menu').dispose());
  await expect(menuIn(page)).toBeHidden();
});

test('manage-focus="false" leaves the focus on the trigger until an arrow', async ({ page, load }) => {
  await load(menuOf(undefined, 'data-x-manage-focus="false"'));
  await triggerOf(page).focus();
  await expectSteps(page, [['Enter', 'Open']]);
  await expect(menuIn(page)).toBeVisible();
  await expectSteps(page, [['ArrowDown', 'One']]);
});

test('lists, with or without .MenuContent, get valid roles', async ({ page, load }) => {
  const rows = `<li>${item('One')}</li><li class="MenuDivider"></li><li class="MenuItem">Two</li>`;
  for (const inside of [`<ul class="MenuContent">${rows}</ul>`, `<menu>${rows}</menu>`]) {
    await load(menuOf(inside));
    await triggerOf(page).click();
    await expect(page.getByRole('menu', { name: 'Open' }).getByRole('menuitem')).toHaveText(['One', 'Two']);
    await expectAccessible(page);
    await expectSteps(page, [
      ['End', 'Two'],
      ['Enter', 'Open'],
    ]);
  }
});

test('one menu serves several triggers', async ({ page, load }) => {
  await load(`${menuOf()}<button data-x-toggle="menu" data-x-target="menu">Other</button>`);
  await triggerOf(page).click();
  await page.getByText('Other').click();
  await expect(page.getByRole('menu', { name: 'Other' })).toBeVisible();
  await expect(triggerOf(page)).toHaveAttribute('aria-expanded', 'false');
  await expectSteps(page, [['Escape', 'Other']]);
});

test('a trigger that names nothing warns', async ({ page, load, warnings }) => {
  await load('<button data-x-toggle="menu" data-x-target="#nothing">Open</button>');
  await triggerOf(page).click();
  await expect.poll(() => warnings.length).toBe(1);
  expect(warnings.splice(0)[0]).toContain('"#nothing" matches no element');
});
