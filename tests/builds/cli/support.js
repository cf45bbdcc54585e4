import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { test as base } from '../../support/fixtures.js';
import { remove, temporaryFolder } from '../package/project.js';

export { expect } from '../../support/fixtures.js';

const COMMAND = resolve('dist/cli/index.js');

/** The components that a run says it kept. */
const keptIn = (printed) => /components: (.*)/.exec(printed)?.[1].match(/\w+/g) ?? [];

export const test = base.extend({
  /** An empty project, in which the command runs. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async site({}, use) {
    const root = temporaryFolder();
    const output = join(root, 'static/site.css');
    const run = (...args) => {
      const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
        cwd: root,
        encoding: 'utf8',
      });
      const css = existsSync(output) ? readFileSync(output, 'utf8') : undefined;
      return { status, stdout, stderr, css, kept: keptIn(stdout) };
    };
    await use({
      root,
      run,
      write(path, contents) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), contents);
      },
      trim: (...args) => run('css', ...(args.length ? args : ['views']), '--output', 'static/site.css'),
    });
    remove(root);
  },
});
