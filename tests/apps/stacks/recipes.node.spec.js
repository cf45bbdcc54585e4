// The code of the htmx and Turbo guides.
import { readFileSync } from 'node:fs';
import { FRAMEWORKS } from '../../hosts/frameworks.js';
import { expect, test } from '../../support/fixtures.js';

const recipe = (name) => readFileSync(`tests/apps/stacks/recipes/${name}.html`, 'utf8');

for (const { name, head } of FRAMEWORKS) {
  const library = name === 'Turbo' ? 'turbo' : 'htmx';
  const needsConfig = name === 'htmx 2';

  test(`${name}: a modal from the server is refused and saved, and a delete is confirmed`, async ({
    page,
    load,
    server,
  }) => {
    const modal = recipe(`${library}-modal`);
    await page.route('**/projects/7/edit', (route) => {
      const sent = route.request().postData();
      const contentType = 'text/html';
      if (sent === null) return route.fulfill({ contentType, body: modal });
      if (sent === 'name=')
        return route.fulfill({ contentType, status: 422, body: modal.replace('</p>', 'Name it.</p>') });
      return route.fulfill({
        contentType: library === 'turbo' ? 'text/vnd.turbo-stream.html' : contentType,
        body: recipe(`${library}-saved`),
      });
    });
    server.add('/projects/7', 'Deleted');
    await load(recipe(`${library}-link`) + recipe(`${library}-confirm`), {
      head: (needsConfig ? recipe('htmx-config') : '') + head,
      headers: needsConfig ? { 'content-security-policy': "default-src 'self'" } : {},
    });

    await page.getByRole('link', { name: 'Edit' }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Name it.');
    await expect(page.getByLabel('Name')).toBeFocused();
    await page.keyboard.type('Atlas');
    await page.keyboard.press('Enter');
    await expect(page.locator('.Toast')).toContainText('Project saved.');
    await expect(page.getByRole('link', { name: 'Edit' })).toBeFocused();

    const deletes = () => server.requests.filter(({ path }) => path === '/projects/7');
    await page.getByText('Delete', { exact: true }).click();
    await expect(page.getByRole('alertdialog')).toBeVisible();
    expect(deletes()).toEqual([]);
    await page.getByRole('button', { name: 'OK' }).click();
    await expect.poll(() => deletes().map(({ method }) => method)).toEqual(['DELETE']);
  });

  if (library === 'htmx') {
    test(`${name}: a menu searches on the server`, async ({ page, load, server }) => {
      server.add('/people', ({ search }) => `<button class="MenuItem">Found by ${search}</button>`);
      await load(recipe('htmx-search'), { head });
      await page.getByRole('button', { name: 'Assign' }).click();
      await page.keyboard.type('ad');
      await expect(page.locator('.MenuItem')).toHaveText('Found by ?q=ad');
    });
  }
}
