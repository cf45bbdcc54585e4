import { expect, expectAccessible } from '../../support/fixtures.js';
import { test } from './tracker.js';

const VALID = { name: 'Audit log', owner: 'ana', status: 'active', progress: '10', due: '2030-01-31' };

test('every page passes axe', async ({ page, origin, signIn }) => {
  await signIn();
  for (const path of ['projects', 'projects/2', 'team', 'nowhere', 'sign-in']) {
    const response = await page.goto(`${origin}/${path}`);
    expect(response.headers()['content-security-policy']).toBe("default-src 'self'");
    await expectAccessible(page);
  }
});

test('odd queries and forms get an ordinary answer', async ({ page, origin, signIn }) => {
  await signIn();
  for (const query of [
    'page=99',
    'page=-1',
    'page=x',
    'sort=nothing',
    'status=constructor',
    'sort=due&sort=name',
    'from=x&to=2020-02-31',
  ]) {
    expect(await (await page.request.get(`${origin}/projects?${query}`)).text(), query).toContain(' of 18');
  }
  for (const wrong of [
    { name: ' ' },
    { owner: 'nobody' },
    { status: '' },
    { progress: '1.5' },
    { due: '2030-02-31' },
  ]) {
    const response = await page.request.post(`${origin}/projects/new`, { form: { ...VALID, ...wrong } });
    expect(response.status(), Object.keys(wrong)[0]).toBe(422);
  }
  expect((await page.request.get(`${origin}/projects/99/edit`)).status()).toBe(404);
  const foreign = await page.request.post(`${origin}/projects/1/delete`, {
    headers: { 'Sec-Fetch-Site': 'same-site' },
  });
  expect(foreign.status()).toBe(403);
});

test('people are searched, and new tags are kept, also in a refused form', async ({ page, origin, signIn }) => {
  await signIn();
  const people = await page.request.get(`${origin}/people?q=EMI`);
  expect(await people.json()).toEqual([{ value: 'emile', label: 'Émile Roux' }]);

  const send = async (tags) => {
    const form = new FormData();
    for (const [name, value] of [...Object.entries(VALID), ...tags.map((tag) => ['tags', tag])])
      form.append(name, value);
    return (await page.request.post(`${origin}/projects/new`, { form })).text();
  };
  const refused = await send([...'abcdef']);
  expect(refused).toContain('Choose up to 5 tags.');
  expect(refused).toContain('<option selected>f</option>');
  const saved = await send(['Growth', ' <Q3> ', 'Growth', '']);
  expect(saved.match(/(?<=class="Tag">)[^<]*/g)).toEqual(['Growth', '&lt;Q3&gt;']);
});

test('a lost connection shows a toast, and an ended session the sign-in page', async ({ page, signIn }) => {
  await signIn();
  await page.route('**/projects/new', (route) => route.abort(), { times: 1 });
  await page.getByRole('link', { name: 'New project' }).click();
  await expect(page.getByText('That did not work.')).toBeVisible();
  await page.context().clearCookies();
  await page.getByRole('link', { name: 'New project' }).click();
  await expect(page).toHaveURL(/sign-in$/);
});

test.describe('with script off', () => {
  test.use({ javaScriptEnabled: false });

  test('a project can still be edited', async ({ page, origin }) => {
    await page.request.post(`${origin}/sign-in`, { form: { email: 'ana@example.com', password: 'tracker' } });
    await page.goto(origin);
    await page.getByRole('button', { name: 'Actions for Billing export' }).press('Enter');
    await page.getByRole('link', { name: 'Edit' }).press('Enter');
    await page.getByRole('textbox', { name: 'Name' }).fill('Invoice export');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Invoice export');
  });
});
