import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { documentOf, expect, test } from '../../support/fixtures.js';
import { createProject, SOURCES } from './project.js';
import { compile, WAYS_IN } from './ways-in.js';

const PACKAGE = 'node_modules/oriel-ui';

const PAGE = `
  <button class="Button Button--primary" data-x-toggle="modal" data-x-target="#hello">Open</button>
  <dialog id="hello" class="Modal">
    <div class="ModalDialog"><div class="ModalHeader"><h2 class="ModalHeader__title">Hello</h2></div></div>
  </dialog>`;

const TYPED = `
  import { Modal, start } from 'oriel-ui';
  import 'oriel-ui/auto';

  type Is<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
  type Reason = 'escape' | 'backdrop' | 'dismiss' | 'submit' | 'history' | 'api';

  start([Modal]);
  addEventListener('hide.modal', (e) => true satisfies Is<typeof e.detail.reason, Reason>);
  document.addEventListener('hide.modal', (e) => true satisfies Is<typeof e.detail.returnValue, string>);
  document.querySelector('dialog')?.addEventListener('show.modal', (e) => e.detail.trigger?.focus());
  Modal.getOrCreateInstance('#hello', { closeOnEscape: false })?.show();
  // @ts-expect-error: the option is a boolean
  Modal.getOrCreateInstance('#hello', { closeOnEscape: 'no' });`;

for (const source of Object.keys(SOURCES)) {
  test.describe(`installed from a ${source}`, () => {
    // In order and in one worker, so that they share one installation.
    test.describe.configure({ mode: 'default' });
    let project, files;

    test.beforeAll(async () => {
      project = createProject(source);
      files = createServer(sirv(project.root, { dev: true })).listen(0, '127.0.0.1');
      await once(files, 'listening');
    });

    test.afterAll(() => {
      files?.close();
      project?.remove();
    });

    for (const [name, prepare] of Object.entries(WAYS_IN)) {
      test(`a page works through ${name}`, async ({ page, warnings }) => {
        project.write('index.html', documentOf(PAGE, { styles: null, script: null, head: await prepare(project) }));
        await page.goto(`http://127.0.0.1:${files.address().port}/`);
        await page.getByRole('button', { name: 'Open' }).click();
        const dialog = page.getByRole('dialog', { name: 'Hello' });
        await expect(dialog.locator('.ModalDialog')).toHaveCSS('border-start-start-radius', '12px');
        await page.keyboard.press('Escape');
        await expect(dialog).toBeHidden();
        expect(warnings).toEqual([]);
      });
    }

    for (const isTrimmed of [false, true]) {
      test(`the README's page works from a file${isTrimmed ? ', with the CSS that the command writes' : ''}`, async ({
        page,
        warnings,
      }) => {
        const [, html] = /```html\n([^]*?)```/.exec(readFileSync(join(project.root, PACKAGE, 'README.md'), 'utf8'));
        const linked = isTrimmed ? html.replace('dist/oriel.min.css', 'trimmed.css') : html;
        const path = project.write('pages/hello.html', linked.replaceAll('"dist/', `"../${PACKAGE}/dist/`));
        if (isTrimmed) project.npx('oriel-ui', 'css', 'pages', '--output', 'pages/trimmed.css');
        await page.goto(`${pathToFileURL(path)}`);
        await page.getByRole('button', { name: 'Hover' }).hover();
        await expect(page.getByRole('tooltip')).toHaveCSS('position', 'fixed');
        await page.getByRole('button', { name: 'Open' }).click();
        const dialog = page.getByRole('dialog', { name: 'Hello' });
        await expect(dialog.locator('.ModalDialog')).toHaveCSS('border-start-start-radius', '12px');
        await dialog.getByRole('button', { name: 'Close' }).click();
        await expect(dialog).toBeHidden();
        expect(warnings).toEqual([]);
      });
    }

    test('every module imports in Node', () => {
      const script = `import 'oriel-ui/auto'; import 'oriel-ui/tokens'; import { Modal } from 'oriel-ui'; console.log(Modal.name)`;
      expect(project.node('--input-type=module', '--eval', script)).toBe('modal\n');
    });

    for (const app of ['app', 'django', 'laravel', 'rails']) {
      test(`the css command keeps every class in the templates of examples/${app}`, () => {
        const folder = resolve('examples', app);
        project.npx('oriel-ui', 'css', folder, '--output', 'static/oriel.css');
        const [trimmed, whole] = [join(project.root, 'static/oriel.css'), 'dist/oriel.min.css'].map((path) =>
          readFileSync(path, 'utf8'),
        );
        const templates = readdirSync(folder, { recursive: true }).filter((path) =>
          /\.(html|njk|erb|blade\.php)$/.test(path),
        );
        const attributes = templates.flatMap(
          (path) => readFileSync(join(folder, path), 'utf8').match(/(?<=class=")[^"]*/g) ?? [],
        );
        const rules = [...new Set(attributes.join(' ').match(/[\w-]+/g))]
          .map((name) => `}.${name}{`)
          .filter((rule) => whole.includes(rule));
        expect(rules.length).toBeGreaterThan(5);
        expect(rules.filter((rule) => !trimmed.includes(rule.slice(1)))).toEqual([]);
        expect(trimmed.length).toBeLessThan(whole.length * 0.9);
      });
    }

    test('the Sass tools and the scoped entry compile', () => {
      expect(compile(project, "@use 'pkg:oriel-ui/tools'; a { top: tools.space(2) }")).toBe(
        'a {\n  top: var(--x-space-2);\n}',
      );
      expect(compile(project, "@use 'pkg:oriel-ui/scoped';")).toContain('.x-scope');
    });

    test('events and options are typed for users', () => {
      const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };
      project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: [project.write('app.ts', TYPED)] }));
      expect(project.node(resolve('node_modules/typescript/bin/tsc'))).toBe('');
    });
  });
}
