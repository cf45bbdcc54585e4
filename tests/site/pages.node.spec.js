import { existsSync, readFileSync } from 'node:fs';
import { filesIn, isExample } from '../../site/lib/examples.js';
import { markdown } from '../../site/lib/markdown.js';
import { expect } from '../support/fixtures.js';
import { test } from './fixtures.js';

const read = (path) => readFileSync(path, 'utf8');

test('it is served on loopback, with a page of its own for a wrong address', async ({ site, request }) => {
  expect(site.origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  for (const path of ['/dist/oriel.min.js', '/examples/alert/dismissible.html', '/theme-builder/main.js']) {
    expect((await request.get(path)).status(), path).toBe(200);
  }
  const missing = await request.get('/docs/nothing/');
  expect(missing.status()).toBe(404);
  expect(await missing.text()).toContain('Page not found');
});

test('every doc is a page in the navigation, with each of its examples live', async ({ page, site, visit }) => {
  await visit('/docs/getting-started/');
  const links = page.getByRole('navigation', { name: 'Documentation' }).getByRole('link');
  const listed = await links.evaluateAll((all) => all.map((link) => link.pathname));
  for (const path of filesIn('docs', '.md')) {
    const url = `/${path.replace(/(\/README)?\.md$/, '')}/`;
    expect(listed).toContain(url);
    const embedded = read(`${site.folder}${url}index.html`).match(/<div class="Example"/g) ?? [];
    expect(embedded.length, path).toBe(read(path).match(/^\[Example:/gm)?.length ?? 0);
  }
});

test('llms.txt names every page of the manual, and each link in it leads to that text', async ({ request }) => {
  const index = await (await request.get('/llms.txt')).text();
  expect(index).toMatch(/^# Oriel\n\n> Oriel is /);
  const links = index.match(/(?<=\]\()[^)]+/g);
  expect(links.toSorted()).toEqual(['dist/llms-full.txt', ...filesIn('docs', '.md')]);
  for (const link of links) expect(await (await request.get(`/${link}`)).text(), link).toBe(read(link));
  expect(await (await request.get('/llms-full.txt')).text()).toBe(read('dist/llms-full.txt'));
});

test('every example is shown in a doc, or in the gallery', () => {
  const docs = filesIn('docs', '.md').map(read).join();
  const isShown = (path) => docs.includes(path) || path.startsWith('examples/pages/');
  expect(filesIn('examples', '.html').filter((path) => isExample(path) && !isShown(path))).toEqual([]);
});

test('no link, anchor or file is missing, and no id is used twice', async ({ page, site }) => {
  const scan = (html) => {
    const parsed = new DOMParser().parseFromString(html, 'text/html');
    // The examples' own links lead to an imaginary app.
    const referrers = parsed.querySelectorAll('a[href]:not(.Example__preview *,.Showcase *),link[href],[src]');
    return {
      ids: [...parsed.querySelectorAll('[id]')].map((element) => element.getAttribute('id')),
      links: [...referrers].map((element) => element.getAttribute('href') ?? element.getAttribute('src')),
    };
  };
  const fileOf = (path) => site.folder + decodeURI(path).replace(/\/$/, '/index.html');
  const scans = new Map();
  for (const path of [...site.pages, '/404.html', '/theme-builder/'])
    scans.set(path, await page.evaluate(scan, read(fileOf(path))));

  const faults = [...scans].flatMap(([path, { ids, links }]) => {
    const isBroken = (link) => {
      const { origin, pathname, hash } = new URL(link, site.origin + path);
      const hasAnchor = !hash || scans.get(pathname)?.ids.includes(decodeURIComponent(hash.slice(1)));
      return origin === site.origin && !(existsSync(fileOf(pathname)) && hasAnchor);
    };
    return [
      ...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `${path} has two of #${id}`),
      ...new Set(links.filter(isBroken).map((link) => `${path} links to ${link}`)),
    ];
  });
  expect(faults).toEqual([]);
});

test('components are grouped as their pages say, and each has a picture in the gallery', async ({ page, visit }) => {
  await visit('/docs/getting-started/');
  const group = (name) => page.getByRole('navigation', { name: 'Documentation' }).getByRole('list', { name });
  await expect(group('Overlays').getByRole('link', { name: 'Modal', exact: true })).toBeVisible();
  await expect(group('Basics').getByRole('link', { name: 'Button', exact: true })).toBeVisible();

  await visit('/gallery/');
  await expect(page.locator('.Gallery--pages iframe')).toHaveCount(filesIn('examples/pages', '.html').length);
  await expect(page.locator('.Gallery:not(.Gallery--pages) .Gallery__picture')).toHaveCount(
    filesIn('docs/components', '.md').length,
  );
  const blank = await page
    .locator('.Gallery__stage')
    .evaluateAll((stages) =>
      stages
        .filter((stage) => ![...stage.children].some((child) => child.getBoundingClientRect().height > 2))
        .map((stage) => stage.parentElement.nextElementSibling.textContent),
    );
  expect(blank).toEqual([]);
  await expect(page.locator('.Gallery__stage .MenuSearch')).toHaveAttribute('placeholder', 'Type a command or search');
  for (const picture of filesIn('site/pictures', '.html')) {
    expect(filesIn('docs/components', '.md')).toContain(
      picture.replace('site/pictures', 'docs/components').replace(/html$/, 'md'),
    );
  }

  // A click on the picture of a button follows the link, and does not press the button.
  const item = page.locator('.Gallery__item', { has: page.locator('.Gallery__link[href$="/button/"]') });
  await item.click();
  await expect(page).toHaveURL('/docs/components/button/');
});

test('Markdown keeps its anchors, its code and its links to the repository', () => {
  const render = (text) => markdown.render(text, { page: { inputPath: './docs/components/table.md' } });
  const ids = render('## `data-x-*` & more\n## Keys\n## Keys').match(/(?<= id=")[^"]+/g);
  expect(ids).toEqual(['data-x---more', 'keys', 'keys-1']);
  // The id of an example on that page.
  expect(render('## Files caption\n[up](#files-caption)').match(/files-caption-section/g)).toHaveLength(3);
  expect(render('```text\n<b>{{ x }}\n```')).toContain('&#60;b&#62;{{ x }}');
  expect(render('[a](../getting-started.md#browsers)')).toContain('href="/docs/getting-started/#browsers"');
  expect(render('See [a](../../examples/table/basic.html)')).toContain('href="/preview/table/basic/"');
  expect(render('[a](../../scss/index.scss)')).toBe('<p>a</p>\n');
  const embed = '[Example: A](../../examples/table/basic.html)\n\n';
  expect(render(embed + embed).match(/Example__(preview|frame)/g)).toEqual(['Example__preview', 'Example__frame']);
});

test("Getting started's page works as it is printed", async ({ page, server, warnings }) => {
  const [, html] = /```html\n(<!doctype[^]*?)```/i.exec(read('docs/getting-started.md'));
  await page.goto(server.add('/page', html));
  await page.getByRole('button', { name: 'Archive' }).hover();
  await expect(page.getByRole('tooltip')).toBeVisible();
  await page.getByRole('button', { name: 'Rename' }).click();
  await expect(page.getByRole('dialog', { name: 'Rename project' })).toBeVisible();
  expect(warnings).toEqual([]);
});
