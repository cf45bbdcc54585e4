import { example, expect, recordEvents, test } from '../../support/fixtures.js';

const trigger = (name, attributes = '') =>
  `<button data-x-toggle="collapse" data-x-target="#more" ${attributes}>${name}</button>`;

test('every button follows the target, whoever changes or replaces it', async ({ page, load }) => {
  await load(
    `${trigger('One')}${trigger('Two')}<form id="more" hidden><input name="hidden">${trigger('Close')}</form>`,
  );
  const events = await recordEvents(page, 'collapse');
  const [one, two] = [page.getByText('One'), page.getByText('Two')];
  await expect(two).toHaveAttribute('aria-controls', 'more');
  await one.press('Enter');
  await expect(two).toHaveAttribute('aria-expanded', 'true');
  await page.getByText('Close').press('Enter');
  await expect(one).toBeFocused();
  expect(await events()).toEqual(['show', 'shown', 'hide', 'hidden']);

  await page.locator('#more').evaluate((form) => form.removeAttribute('hidden'));
  await expect(two).toHaveAttribute('aria-expanded', 'true');
  await page.locator('#more').evaluate((form) => (form.outerHTML = '<p id="more" hidden="until-found">New</p>'));
  await expect(two).toHaveAttribute('aria-expanded', 'false');
  await one.dblclick();
  await expect(page.locator('#more')).toHaveAttribute('hidden', 'until-found');

  await page.evaluate(() => addEventListener('show.collapse', (event) => event.preventDefault()));
  await one.click();
  await expect(one).toHaveAttribute('aria-expanded', 'false');
});

test('opens for a field that stops its form', async ({ page, load }) => {
  await load(`<form>${trigger('More')}<div id="more" hidden><input required></div><button>Send</button></form>`);
  await page.getByText('Send').click();
  await expect(page.locator('input')).toBeFocused();
});

test('without script the content shows, and a missing target warns', async ({ page, load, warnings }) => {
  await load(example('collapse/basic'), { script: null });
  await expect(page.locator('#delivery-notes')).toBeVisible();
  await load(trigger('More'));
  await page.getByText('More').click();
  expect(warnings.splice(0)).toEqual([expect.stringContaining('matches no element')]);
});

test('in a row that is a trigger, a checkbox and a link keep their own use', async ({ page, load, server }) => {
  server.add('/order', '<h1>Order</h1>');
  await load(`<table><tr data-x-toggle="collapse" data-x-target="#more"><td><input type="checkbox"></td><td>Ash</td>
    <td><a href="/order">Open</a></td></tr><tr id="more" hidden><td>More</td></tr></table>`);
  await page.getByRole('checkbox').check();
  await expect(page.getByText('More')).toBeHidden();
  await page.getByText('Ash').click();
  await expect(page.getByText('More')).toBeVisible();
  await page.getByRole('link').click();
  await expect(page.locator('h1')).toHaveText('Order');
});

test('checkValidity() opens no section and switches no tab, and reportValidity() does', async ({ page, load }) => {
  const required = '<input required aria-label="Needed">';
  for (const closed of [
    `${trigger('Open', 'type="button"')}<p id="more" hidden>${required}</p>`,
    example('tabs/basic').replace(/id="files"[^>]*>/, `$&${required}`),
  ]) {
    await load(`<form oninput="this.checkValidity()"><input aria-label="Name">${closed}</form>`);
    await page.getByLabel('Name').fill('Ada');
    await expect(page.getByLabel('Needed')).toBeHidden();
    await page.evaluate(() => document.forms[0].reportValidity());
    await expect(page.getByLabel('Needed')).toBeFocused();
  }
});
