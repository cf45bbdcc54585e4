// The generated parts follow their select, and take the room that it took.
import { build } from 'esbuild';
import { boxOf, example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { optionsOf, paste, posted, selectOf, triggerOf } from './support.js';

const CHIPS = 'multiple data-x-chips data-x-clearable';
const chosen = (count) =>
  ['Backend', 'Design', 'Documentation', 'Frontend', 'Research', 'Quality', 'Legal']
    .map((label, index) => `<option ${index < count ? 'selected' : ''}>${label}</option>`)
    .join('');
const change = (page, selector, act) => page.locator(selector).evaluate(act);

test('a fieldset and readonly lock the chips, and free them again', async ({ page, load }) => {
  await load(`<form><fieldset disabled>${selectOf(chosen(2), CHIPS)}</fieldset></form>`);
  const live = page.locator('.SelectBox button:enabled:visible');
  await expect(live).toHaveCount(0);
  await change(page, 'fieldset', (fieldset) => (fieldset.disabled = false));
  await page.getByRole('button', { name: 'Remove Design' }).click();
  await triggerOf(page).click();
  await change(page, 'select', (select) => select.setAttribute('readonly', ''));
  await expect(live).toHaveText(['Backend']);
  for (const key of ['Backspace', 'Enter', 'ArrowDown']) await triggerOf(page).press(key);
  await paste(page, 'Legal, Design');
  await expect(page.getByRole('listbox')).toHaveCount(0);
  expect(await posted(page)).toEqual(['Backend']);
  await expectAccessible(page);
  await change(page, 'select', (select) => select.removeAttribute('readonly'));
  await page.getByRole('button', { name: 'Clear' }).click();
  expect(await posted(page)).toEqual([]);
});

test('hiding the select by its style or a utility hides what stands for it', async ({ page, load }) => {
  for (const attributes of ['', CHIPS]) {
    await load(selectOf(chosen(1), `${attributes} style="display:none"`));
    for (const [act, visible] of [
      [() => {}, false],
      [(select) => (select.style.display = ''), true],
      [(select) => select.classList.add('d-md-none'), false],
      [(select) => select.classList.remove('d-md-none'), true],
      [(select) => (select.style.display = 'none'), false],
    ]) {
      await change(page, 'select', act);
      await expect(page.locator('select + *')).toBeVisible({ visible });
    }
  }
});

test('fields that htmx swaps in under the same ids outlast its settling', async ({ page, load, server }) => {
  const fields = (size) =>
    selectOf(chosen(2), CHIPS).replace('"Select"', `"Select ${size}"`) + example('autocomplete/basic');
  server.add('/fields', fields('Select--small'));
  await load(`<button hx-get="/fields" hx-target="form">Swap</button><form>${fields('')}</form>`, {
    head: '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>',
  });
  await page.getByText('Swap').click();
  await expect(page.locator('form:not(.htmx-settling) select')).toHaveClass('Select Select--small');
  expect((await boxOf(page.locator('.SelectBox'))).height).toBe(32);
  await expect(page.locator('select')).toHaveCSS('position', 'fixed');
  await page.getByRole('combobox', { name: 'City' }).fill('osl');
  await page.getByRole('option', { name: 'Oslo' }).click();
  await expect(page.getByRole('combobox', { name: 'City' })).toHaveValue('Oslo');
});

test('React hears a Select and an Autocomplete as it hears typing', async ({ page, load, server }) => {
  const contents = `import { useState } from 'react'; import { createRoot } from 'react-dom/client';
    function App() {
      const [tree, setTree] = useState('Ash');
      const [town, setTown] = useState('');
      return <>
        <select aria-label="Tree" data-x-toggle="select" value={tree} onChange={(event) => setTree(event.target.value)}><option>Ash</option><option>Elm</option></select>
        <input aria-label="Town" list="towns" data-x-toggle="autocomplete" value={town} onChange={(event) => setTown(event.target.value)} />
        <datalist id="towns"><option value="Oslo" /></datalist><output>{tree} {town}</output>
      </>;
    }
    createRoot(document.querySelector('main')).render(<App />);`;
  const stdin = { contents, resolveDir: '.', loader: 'jsx' };
  const define = { 'process.env.NODE_ENV': '"production"' };
  const { outputFiles } = await build({ stdin, define, bundle: true, write: false, jsx: 'automatic' });
  server.add('/app.js', outputFiles[0].text, { 'content-type': 'text/javascript' });
  await load('', { head: '<script src="/app.js" defer></script>' });
  for (const [name, option] of Object.entries({ Tree: 'Elm', Town: 'Oslo' })) {
    await page.getByRole('combobox', { name }).and(page.locator('[role]')).click();
    await page.getByRole('listbox').getByText(option).click();
  }
  await expect(page.locator('output')).toHaveText('Elm Oslo');
  await expect(triggerOf(page)).toHaveText('Elm');
});

test('the script moves nothing as it arrives', async ({ page, load, browserName }) => {
  const selects = [
    selectOf(chosen(0)),
    selectOf(chosen(1), 'size="4"'),
    selectOf(chosen(5), 'multiple'),
    selectOf(chosen(0), CHIPS),
    selectOf(chosen(1), CHIPS).replace('"Select"', '"Select Select--small"'),
    // Only where a list box can grow with its content do wrapped chips have their room beforehand.
    ...(browserName === 'chromium' ? [selectOf(chosen(7), CHIPS)] : []),
  ];
  const fields = selects.map((html, index) => `<div class="Field">${html.replaceAll('field', `f${index}`)}</div>`);
  await load(`<div style="width:330px">${fields.join('')}</div>`, { script: null });
  const heights = () => page.locator('.Field').evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
  const before = await heights();
  await page.addScriptTag({ url: '/dist/oriel.min.js' });
  await expect(page.locator('.SelectTrigger')).toHaveCount(selects.length);
  expect(await heights()).toEqual(before);
});

test('where the script never comes, a click opens the whole list and changes nothing', async ({ page, load }) => {
  await load(`<form>${selectOf(chosen(2), CHIPS)}</form>`, { script: null });
  await page.locator('select').click({ position: { x: 30, y: 18 } });
  expect(await posted(page)).toEqual(['Backend', 'Design']);
  await page.getByRole('option', { name: 'Frontend' }).click({ modifiers: ['ControlOrMeta'] });
  expect(await posted(page)).toEqual(['Backend', 'Design', 'Frontend']);
});

test('chips take every size, and the clear button stays by the chevron as they wrap', async ({ page, load }) => {
  for (const size of ['Select--small', '', 'Select--large']) {
    const field = (options, attributes) => selectOf(options, attributes).replace('"Select"', `"Select ${size}"`);
    await load(
      `<div style="width:300px">${field(optionsOf('a'))}${field(chosen(1), CHIPS)}${field(chosen(7), CHIPS)}</div>`,
    );
    const [plain, line] = [await boxOf(triggerOf(page)), await boxOf(page.locator('.SelectBox').first())];
    expect(line.height).toBe(plain.height);
    const middleOf = async (selector) => {
      const { top, bottom } = await boxOf(page.locator(selector).last());
      return (top + bottom) / 2;
    };
    expect(await middleOf('.SelectBox__clear')).toBe(await middleOf('.SelectTrigger'));
  }
});
