import { boxOf, example, expect, test } from '../../support/fixtures.js';

for (const name of ['sr-only', 'visually-hidden', 'accessibility-hidden']) {
  test(`.${name} is unseen but keeps names and roles`, async ({ page, load }) => {
    await load(`<h2 class="${name}">Title</h2><fieldset><legend class="${name}">Group</legend></fieldset>
      <table><caption class="${name}">Prices</caption><tr><th>Plan</th></tr></table><button class="Button ${name}">Act</button>`);
    for (const element of await page.locator(`.${name}`).all()) {
      expect(await boxOf(element)).toMatchObject({ width: 1, height: 1 });
    }
    for (const [role, label] of [
      ['heading', 'Title'],
      ['group', 'Group'],
      ['table', 'Prices'],
    ]) {
      await expect(page.getByRole(role, { name: label })).toBeAttached();
    }
  });
}

test('.sr-only shows while it or a descendant has focus, except on an input', async ({ page, load }) => {
  await load(
    '<a id="a" class="sr-only" href="#">Link</a><p id="b" class="sr-only"><a href="#">Inner</a></p><input id="c" class="sr-only" aria-label="File">',
  );
  for (const [id, isShown] of [
    ['#a', true],
    ['#b', true],
    ['#c', false],
  ]) {
    await page.keyboard.press('Tab');
    expect((await boxOf(page.locator(id))).width > 1).toBe(isShown);
  }
});

test('a skip link slides in on focus and moves the focus to any target', async ({ page, load }) => {
  await load(`<ul><li><a class="SkipLink" href="#größe">Skip</a></li><li><a class="SkipLink" href="#search">Search</a></li></ul>
    <input id="search" aria-label="Search"><section id="größe">Text <a href="#">After</a></section>`);
  const link = page.getByRole('link', { name: 'Skip' });
  expect((await boxOf(link)).bottom).toBeLessThan(0);
  await page.keyboard.press('Tab');
  expect((await boxOf(link)).top).toBeGreaterThan(0);
  await page.keyboard.press('Enter');
  await expect(page.locator('section')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByText('After')).toBeFocused();
  await page.getByRole('link', { name: 'Search' }).press('Enter');
  await expect(page.locator('#search')).toBeFocused();
  await expect(page.locator('#search')).not.toHaveAttribute('tabindex');
});

for (const dir of ['ltr', 'rtl']) {
  test(`.off-screen is outside the viewport with no scrollbar in ${dir}`, async ({ page, load }) => {
    await load('<p class="off-screen">Away</p>', { dir });
    expect((await boxOf(page.locator('p'))).bottom).toBeLessThan(0);
    expect(await page.locator('html').evaluate((html) => [html.scrollWidth, html.scrollHeight])).toEqual([1280, 720]);
  });
}

test('[hidden] beats components and utilities, and until-found still opens', async ({ page, load }) => {
  await load(
    '<button class="Button d-flex" hidden>A</button><a href="#deep">Go</a><div hidden="until-found"><p id="deep">Found</p></div>',
  );
  await expect(page.locator('button')).toBeHidden();
  await page.click('a');
  await expect(page.locator('#deep')).toBeVisible();
});

test('.invisible keeps its space', async ({ page, load }) => {
  await load('<button class="Button invisible">A</button>');
  await expect(page.locator('button')).toBeHidden();
  expect((await boxOf(page.locator('button'))).height).toBe(36);
});

test('data-x-describes appends its id, and takes it back on removal', async ({ page, load }) => {
  await load(`${example('hiding/describes').replace('id="archive"', '$& aria-describedby="own"')}<i id="own">Own.</i>
    <span hidden data-x-describes="archive">Hidden.</span>`);
  const button = page.getByRole('button');
  await expect(button).toHaveAccessibleDescription('Own. Archived projects can be restored for 30 days. Hidden.');
  await page.locator('[data-x-describes]').evaluateAll((texts) => texts.forEach((text) => text.remove()));
  await expect(button).toHaveAttribute('aria-describedby', 'own');
});

test('data-x-describes finds a field that was swapped without it', async ({ page, load }) => {
  await load(example('hiding/describes'));
  await page.locator('button').evaluate((button) => (button.outerHTML = '<button id="archive">Archive</button>'));
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button')).toHaveAccessibleDescription(/Archived projects/);
});
