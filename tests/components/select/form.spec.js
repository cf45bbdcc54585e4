import { build } from 'esbuild';
import { example, expect, expectAccessible, recordEvents, test } from '../../support/fixtures.js';
import { activeLabel, expectSteps, optionsOf, selectOf, triggerOf } from './support.js';

const ABC = optionsOf('a', 'b', 'c');

test('it posts what the plain controls post', async ({ page, load }) => {
  const form = `<form>${example('select/basic')}${example('select/multiple')}<button>Save</button></form>`;
  await load(form, { script: null });
  await page.getByLabel('Fruit').selectOption('cherry');
  await page.getByLabel('Skills').selectOption(['ruby', 'sqlite']);
  await page.getByText('Save').click();
  await expect(page).toHaveURL(/\?fruit=cherry&skills=ruby&skills=sqlite$/);
  await load(form);
  for (const [name, option] of [
    ['Fruit', 'Cherry'],
    ['Skills', 'SQLite'],
  ]) {
    await page.getByRole('combobox', { name }).click();
    await page.getByRole('option', { name: option }).click();
  }
  await page.keyboard.press('Escape');
  await page.getByText('Save').click();
  await expect(page).toHaveURL(/\?fruit=cherry&skills=ruby&skills=sqlite$/);
});

test('the form hears input and change for a new choice only, and nothing of the search', async ({ page, load }) => {
  await load(`<form>${selectOf(ABC, 'data-x-search')}</form>`);
  const toggles = await recordEvents(page, 'select');
  const heard = await page.evaluateHandle(() => {
    const events = [];
    for (const type of ['input', 'change'])
      document.forms[0].addEventListener(type, ({ target }) => events.push(`${type}:${target.id}:${target.value}`));
    return events;
  });
  await triggerOf(page).focus();
  for (const key of ['a', 'Enter', 'b', 'Enter']) await page.keyboard.press(key);
  expect(await heard.jsonValue()).toEqual(['input:field:b', 'change:field:b']);
  await expect.poll(async () => (await toggles()).slice(-4)).toEqual(['show', 'shown', 'hide', 'hidden']);
});

test('required blocks the submit with a message at the trigger', async ({ page, load }) => {
  await load(example('select/states'));
  const trigger = triggerOf(page);
  await expect(trigger).toHaveAttribute('aria-required', 'true');
  await page.getByText('Save').click();
  await expect(trigger).toBeFocused();
  await expect(trigger).toHaveAttribute('aria-invalid', 'true');
  await expect(trigger).toHaveAccessibleDescription(/select/);
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('t');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.getByText('Save').click();
  await expect(page).toHaveURL(/plan=team/);
});

test("checkValidity() is silent; reportValidity() shows a field's own message, once", async ({ page, load }) => {
  await load(
    `<form><div class="Field">${selectOf('<option></option>', 'required')}<p class="Field__validationText">Pick one</p></div><input aria-label="Note"></form>`,
  );
  await page.getByLabel('Note').focus();
  await page.locator('select').evaluate((select) => select.checkValidity() || select.form.checkValidity());
  await expect(triggerOf(page)).not.toHaveAttribute('aria-invalid');
  await expect(page.getByText('Pick one')).toBeHidden();
  await expect(page.getByLabel('Note')).toBeFocused();
  await page.locator('select').evaluate((select) => select.reportValidity());
  await expect(page.locator('.Field__validationText:visible')).toHaveText(['Pick one']);
  await expect(triggerOf(page)).toHaveAccessibleDescription('Pick one');
  await expect(triggerOf(page)).toBeFocused();
});

test('invalid, disabled and loading show on the trigger', async ({ page, load }) => {
  await load(example('select/states'));
  const named = (name) => page.getByRole('combobox', { name });
  await expect(named('Region')).toHaveAttribute('aria-invalid', 'true');
  await expect(named('Region')).toHaveAccessibleDescription('This region is full.');
  await expect(named('Currency')).toBeDisabled();
  await expect(named('Project')).toHaveAttribute('aria-busy', 'true');
  await named('Project').click();
  await page.locator('#project').evaluate((select) => (select.disabled = true));
  await expect(page.getByRole('listbox')).toHaveCount(0);
});

test('whatever changes the select shows in the trigger', async ({ page, load }) => {
  await load(`<form>${selectOf(ABC)}</form>`);
  for (const [change, text] of [
    [(select) => (select.value = 'b'), 'b'],
    [(select) => (select.selectedIndex = 2), 'c'],
    [(select) => (select.options[1].selected = true), 'b'],
    [(select) => select.form.reset(), 'a'],
    [(select) => (select.options[0].firstChild.data = '<b>z</b>'), '<b>z</b>'],
    [(select) => select.add(new Option('new', 'new', true, true)), 'new'],
    [(select) => select.replaceChildren(), ''],
  ]) {
    await page.locator('select').evaluate(change);
    await expect(triggerOf(page)).toHaveText(text);
  }
});

test('options swapped in while it is open are listed, and the highlight stays', async ({ page, load }) => {
  await load(selectOf(ABC));
  await triggerOf(page).click();
  await expectSteps(page, [['End', 'c']]);
  await page.locator('select').evaluate((select, html) => (select.innerHTML = html), optionsOf('x', 'c', 'y'));
  await expect(page.getByRole('option')).toHaveText(['x', 'c', 'y']);
  expect(await activeLabel(page)).toBe('c');
  await page.getByRole('option', { name: 'y' }).click();
  await expect(page.locator('select')).toHaveValue('y');
});

test('a label focuses the trigger, also from around the select', async ({ page, load }) => {
  await load(`<label><span>Letter</span> <select class="Select" data-x-toggle="select">${ABC}</select></label>`);
  await page.getByText('Letter').click();
  await expect(triggerOf(page)).toBeFocused();
  await expect(triggerOf(page)).toHaveAccessibleName('Letter');
  await triggerOf(page).click();
  await page.getByRole('option', { name: 'b' }).click();
  await expect(triggerOf(page)).toHaveText('b');
  await expect(triggerOf(page)).toBeFocused();
});

test('cached HTML, a morph and removal leave one trigger or none', async ({ page, load }) => {
  await load(selectOf(ABC));
  await triggerOf(page).click();
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await expect(page.locator('[data-oriel-generated]')).toHaveCount(1);
  await page.locator('select').evaluate((select) => {
    select.nextElementSibling.remove();
    select.removeAttribute('aria-hidden');
  });
  await triggerOf(page).click();
  await expect(page.getByRole('option')).toHaveCount(3);
  await page.locator('select').evaluate((select) => select.remove());
  await expect(page.locator('[data-oriel-generated]')).toHaveCount(0);
});

test('in a modal it gets the first focus, and Escape closes it alone', async ({ page, load }) => {
  await load(`<button data-x-toggle="modal" data-x-target="#modal">Edit</button>
    <dialog id="modal" class="Modal" aria-label="Edit"><div class="ModalDialog"><div class="ModalBody">${selectOf(ABC)}<input aria-label="Note"></div></div></dialog>`);
  await page.getByText('Edit').click();
  await expect(triggerOf(page)).toBeFocused();
  await expectSteps(page, [
    ['c', 'c'],
    ['Escape', undefined],
    ['Enter', 'a'],
  ]);
  await page.getByRole('option', { name: 'b' }).click();
  await expect(triggerOf(page)).toHaveText('b');
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('Select and Menu each work when started alone', async ({ page, load, server }) => {
  for (const [plugin, name, trigger, role] of [
    ['Select', 'select/drilldown', 'combobox', 'listbox'],
    ['Menu', 'menu/basic', 'button', 'menu'],
  ]) {
    const contents = `import { start, ${plugin} } from 'oriel-ui'; start([${plugin}]);`;
    const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false });
    await load(example(name), {
      script: server.add(`/${plugin}.js`, outputFiles[0].text, { 'content-type': 'text/javascript' }),
    });
    await page.getByRole(trigger).click();
    await expect(page.getByRole(role)).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole(role)).toBeHidden();
  }
});
