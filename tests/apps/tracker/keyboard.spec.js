import { inDays } from '../../../examples/app/sample-data.js';
import { expect, expectAccessible } from '../../support/fixtures.js';
import { arriveAt, htmxIdle, press, retype, tabTo, test } from './tracker.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const toast = (page, hasText) => page.locator('.Toast', { hasText });
const firstRow = (page) => page.getByRole('rowheader').first();

async function openEditor(page, project) {
  await tabTo(button(page, `Actions for ${project}`));
  await press(page, 'Enter');
  await expect(page.getByRole('menuitem', { name: 'Edit' })).toBeFocused();
  await press(page, 'Enter');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await htmxIdle(page);
}

test('signs in after a wrong password, and out again', async ({ page, origin, signIn }) => {
  await page.goto(origin);
  await tabTo(page.getByLabel('Email'));
  await page.keyboard.type('ana@example.com');
  await press(page, 'Tab', 'x', 'Tab', 'Space');
  await expect(page.locator('#password')).toHaveAttribute('type', 'text');
  await press(page, 'Tab', 'Enter');
  await expect(page.getByRole('alert')).toContainText('do not match');
  await page.waitForLoadState();
  await expect(page.locator('#password')).toBeFocused();
  await expect(page.getByLabel('Email')).toHaveValue('ana@example.com');

  await signIn();
  await expect(toast(page, 'You are signed in.')).toBeVisible();
  await tabTo(button(page, 'Account'));
  await press(page, 'ArrowDown', 'Enter');
  await arriveAt(page, 'Sign in to Tracker');
  await page.goto(`${origin}/projects`);
  await arriveAt(page, 'Sign in to Tracker');
});

test('filters, sorts and pages the table without losing the focus', async ({ page, signIn }) => {
  await signIn();
  const filter = page.getByRole('combobox', { name: 'Show' });
  const next = page.getByRole('link', { name: 'Next' });
  const sort = page.getByRole('link', { name: 'Due', exact: true });

  await tabTo(next);
  for (const range of ['9 to 16 of 18', '17 to 18 of 18']) {
    await press(page, 'Enter');
    await expect(page.getByText(range)).toBeVisible();
    await htmxIdle(page);
    await expect(next).toBeFocused();
  }

  await tabTo(sort, 'Shift+Tab');
  await press(page, 'Enter');
  await expect(page.getByRole('columnheader', { name: 'Due' })).toHaveAttribute('aria-sort', 'ascending');
  await expect(firstRow(page)).toHaveText('Status page');
  await expect(sort).toBeFocused();

  await tabTo(filter, 'Shift+Tab');
  await press(page, 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(page.getByRole('rowheader')).toHaveText(['Mobile sign-in', 'Billing export', 'Team roles']);
  await expect(filter).toBeFocused();

  await page.evaluate(() => history.back());
  await expect(firstRow(page)).toHaveText('Status page');
  await expect(filter).toHaveText('Any status');
});

test('filters by due date, keeps the range while sorting, and changes the checked rows', async ({ page, signIn }) => {
  await signIn();
  await page.locator('#filter-from').fill(inDays(4));
  await page.locator('#filter-to').fill(inDays(10));
  await expect(page.getByRole('rowheader')).toHaveText(['Billing export', 'Email digests', 'Webhooks']);
  await tabTo(page.getByRole('link', { name: 'Due', exact: true }));
  await press(page, 'Enter');
  await expect(page.getByRole('rowheader')).toHaveText(['Billing export', 'Webhooks', 'Email digests']);

  await tabTo(page.getByLabel('Select all'), 'Shift+Tab');
  await press(page, 'Space');
  await tabTo(page.getByLabel('Select Webhooks'));
  await press(page, 'Space');
  await expect(page.locator('#bulk')).toContainText('Selected: 2');
  await tabTo(button(page, 'Mark as done'));
  await press(page, 'Enter');
  await expect(toast(page, '2 projects were marked as done.')).toBeVisible();
  await expect(page.locator('tbody .Badge')).toHaveText(['Done', 'Active', 'Done']);
  await expect(page.getByRole('region', { name: 'All projects' })).toBeFocused();

  await tabTo(page.getByLabel('Select Webhooks'));
  await press(page, 'Space');
  await tabTo(button(page, 'Delete'));
  await press(page, 'Enter');
  await tabTo(page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }));
  await press(page, 'Enter');
  await expect(page.getByRole('rowheader')).toHaveText(['Billing export', 'Email digests']);
});

test('edits in a modal that comes back with errors, then saves', async ({ page, signIn }) => {
  await signIn();
  await openEditor(page, 'Billing export');
  await retype(page, 'webhooks');
  await tabTo(page.getByLabel('Percent done'));
  await retype(page, '140');
  await press(page, 'Enter');

  const name = page.getByRole('textbox', { name: 'Name' });
  await expect(name).toHaveAccessibleDescription('Another project has this name.');
  await expect(name).toBeFocused();
  await expect(page.getByLabel('Percent done')).toHaveValue('140');
  await expect(page.getByRole('dialog', { name: 'Edit project' })).toBeVisible();
  await expectAccessible(page);

  await retype(page, 'Billing <b>export</b>');
  await tabTo(page.getByRole('combobox', { name: 'Owner' }));
  await press(page, 'Enter');
  const answer = page.waitForResponse(/\/people\?.*q=emi/);
  await page.keyboard.type('emi');
  await answer;
  await expect(page.getByRole('listbox', { name: 'Owner' }).getByRole('option')).toHaveText(['Émile Roux']);
  await press(page, 'Enter');
  await tabTo(page.getByLabel('Percent done'));
  await retype(page, '45');
  await press(page, 'Enter');

  await expect(toast(page, 'Billing <b>export</b> was saved.')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('row', { name: 'Billing <b>export</b>' })).toContainText('Émile Roux');
  await expect(button(page, 'Actions for Billing <b>export</b>')).toBeFocused();
});

test('asks before discarding an edit, also after errors, and returns to the row', async ({ page, signIn }) => {
  await signIn();
  await openEditor(page, 'Calendar sync');
  await retype(page, '');
  await press(page, 'Enter');
  await expect(page.getByText('Enter a name.')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await press(page, 'Escape');
  await tabTo(page.getByRole('alertdialog', { name: 'Discard your changes?' }).getByRole('button').first());
  await press(page, 'Enter');
  await expect(page.locator('#project-form')).toHaveCount(0);
  await expect(button(page, 'Actions for Calendar sync')).toBeFocused();
});

test('deletes only after a yes', async ({ page, signIn }) => {
  await signIn();
  const actions = button(page, 'Actions for Dark theme');
  await tabTo(actions);
  await press(page, 'ArrowUp', 'Enter');
  await expect(button(page, 'Cancel')).toBeFocused();
  await press(page, 'Enter');
  await expect(page.getByRole('alertdialog')).toHaveCount(0);
  await expect(actions).toBeFocused();

  await press(page, 'ArrowUp', 'Enter');
  await tabTo(page.getByRole('alertdialog', { name: 'Delete this project?' }).getByRole('button', { name: 'Delete' }));
  await press(page, 'Enter');
  await expect(toast(page, 'Dark theme was deleted.')).toBeVisible();
  await expect(page.getByText('1 to 8 of 17')).toBeVisible();
  await expect(page.getByRole('region', { name: 'All projects' })).toBeFocused();
});

test('creates a project with a new tag, reads its tabs and deletes it from its page', async ({ page, signIn }) => {
  await signIn();
  await tabTo(page.getByRole('link', { name: 'New project' }));
  await press(page, 'Enter');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await htmxIdle(page);
  await page.keyboard.type('Audit log');
  await tabTo(page.getByRole('combobox', { name: 'Tags' }));
  await press(page, 'Enter');
  await page.keyboard.type('Security,');
  await press(page, 'Escape');
  await tabTo(button(page, 'Save'));
  await press(page, 'Enter');
  await arriveAt(page, 'Audit log');
  await expect(page.locator('.Tag')).toHaveText(['Security']);

  await tabTo(page.getByRole('tab', { name: 'Overview' }));
  await press(page, 'ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Activity' })).toContainText('Ana Costa created the project');
  await expect(page.getByText('There is no summary yet.')).toBeHidden();

  await tabTo(button(page, 'Delete'), 'Shift+Tab');
  await press(page, 'Enter');
  await tabTo(page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }));
  await press(page, 'Enter');
  await expect(toast(page, 'Audit log was deleted.')).toBeVisible();
});

test('finds a project on the server, and keeps the theme on the way there', async ({ page, signIn }) => {
  await signIn();
  await tabTo(button(page, 'Switch theme'));
  await press(page, 'Enter', 'Shift+Tab', 'Enter');
  await expect(page.getByRole('menuitem')).toHaveCount(8);
  await page.keyboard.type('zz');
  await expect(page.locator('.MenuEmpty')).toBeVisible();
  await retype(page, 'WEB');
  await expect(page.getByRole('menuitem')).toHaveText([/Webhooks/]);
  await press(page, 'ArrowDown', 'Enter');
  await arriveAt(page, 'Webhooks');
  await expect(page.locator('html')).toHaveAttribute('data-x-theme', 'dark');
  await expectAccessible(page);
});

test('on a phone, the panel leads to the team and nothing scrolls sideways', async ({ page, signIn }) => {
  const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
  await page.setViewportSize({ width: 320, height: 640 });
  await signIn();
  expect(await pageWidth()).toBeLessThanOrEqual(320);
  await tabTo(button(page, 'Sidebar'));
  await press(page, 'Enter');
  await tabTo(page.getByRole('dialog').getByRole('link', { name: 'Team' }));
  await press(page, 'Enter');
  await arriveAt(page, 'Team');
  expect(await pageWidth()).toBeLessThanOrEqual(320);
});
