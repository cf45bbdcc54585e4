import { activeLabel } from '../select/support.js';
import { example, expect, expectAccessible, test } from '../../support/fixtures.js';
import { content, expectSteps, item, press, recordChoices } from './support.js';

test('the palette opens by its hotkey, highlights the best hit, runs it, closes, and starts afresh', async ({
  page,
  load,
}) => {
  await load(example('menu/palette'));
  const choices = await recordChoices(page);
  const field = page.getByRole('combobox', { name: 'Search commands' });
  await press(page, 'ControlOrMeta+k');
  await expect(field).toBeFocused();
  await expect(page.getByRole('option', { selected: true })).toHaveText([/New invoice/]);
  await expectAccessible(page);
  await press(page, 'ArrowUp');
  expect(await activeLabel(page)).toContain('Settings');
  await page.keyboard.type('invoices');
  expect((await activeLabel(page)).trim()).toBe('Invoices');
  await field.fill('client add');
  await expect(page.getByRole('option')).toHaveText([/New customer/]);
  await expect(page.getByRole('status')).toHaveText('Results: 1');
  await press(page, 'Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await choices()).toEqual(['new-customer']);

  await press(page, 'ControlOrMeta+k');
  await expect(field).toHaveValue('');
  await page.keyboard.type('zzz\n');
  await expect(page.locator('.MenuEmpty')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('an inline menu stands open, is one tab stop, and stays after a choice', async ({ page, load }) => {
  await load(
    `<div class="Menu Menu--inline" aria-label="Actions">${content(item('One'), item('Two'))}</div><button>After</button>`,
  );
  const choices = await recordChoices(page);
  await expectSteps(page, [
    ['Tab', 'One'],
    ['ArrowDown', 'Two'],
    ['Enter', 'Two'],
    ['Escape', 'Two'],
    ['Tab', 'After'],
  ]);
  expect(await choices()).toEqual(['Two']);
});

test('Control and Enter opens a link in a new tab', async ({ page, load, server }) => {
  server.add('/report', 'Report');
  await load(`<div class="Menu Menu--inline"><input class="MenuSearch" aria-label="Search">
    <div class="MenuContent"><a class="MenuItem" href="/report">Report</a></div></div>`);
  await page.getByRole('combobox').fill('rep');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => server.requests.map(({ path }) => path)).toContain('/report');
  await expect(page).toHaveURL(/page$/);
});
