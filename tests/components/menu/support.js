import { expect } from '../../support/fixtures.js';

export const item = (label, attributes = '') =>
  `<button type="button" class="MenuItem" ${attributes}>${label}</button>`;

export const content = (...items) => `<div class="MenuContent">${items.join('')}</div>`;

export const menuOf = (inside = content(item('One'), item('Two')), attributes = '') =>
  `<button type="button" id="trigger" class="Button" data-x-toggle="menu" data-x-target="#menu">Open</button>
  <div id="menu" class="Menu" popover ${attributes}>${inside}</div>`;

export const SEARCH = '<div class="MenuHeader"><input class="MenuSearch" type="search" aria-label="Filter"></div>';

export const triggerOf = (page) => page.locator('[data-x-toggle=menu]').first();

export const menuIn = (page) => page.locator('.Menu').first();

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses each key in turn, and checks the name of what then has the focus. */
export async function expectSteps(page, steps) {
  for (const [key, name] of steps) {
    await page.keyboard.press(key);
    await expect(page.locator(':focus'), `after ${key}`).toHaveAccessibleName(name);
  }
}

/** Starts noting `select.menu`. The result reads the events, as "level/level/value". */
export async function recordChoices(page) {
  const log = await page.evaluateHandle(() => {
    const choices = [];
    document.addEventListener('select.menu', ({ detail }) => choices.push([...detail.path, detail.value].join('/')));
    return choices;
  });
  return () => log.jsonValue();
}

export const stateOf = (page, name) =>
  page.evaluate((key) => Oriel.Menu.getInstance(document.querySelector('.Menu'))[key], name);
