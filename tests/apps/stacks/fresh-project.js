// A project made as the Django guide says: its own commands are run, and its files are those in fresh/.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withPython } from './python.js';

export const FILES = 'tests/apps/stacks/fresh';

/** The guide's shell sessions, in order. */
const sessions = () =>
  [...readFileSync('docs/guides/django.md', 'utf8').matchAll(/```sh\n([^]*?)```/g)].map(([, text]) => text);

export const runIn = (folder, commands) =>
  execFileSync('bash', ['-ec', commands], {
    cwd: folder,
    env: { ...withPython, ORIEL: resolve('.') },
    stdio: 'pipe',
  }).toString();

/** Returns the command that serves it. */
export function createProject(folder, port) {
  const [create, migrate] = sessions();
  runIn(folder, create);
  appendFileSync(join(folder, 'config/settings.py'), readFileSync(`${FILES}/settings.py`));
  cpSync(`${FILES}/urls.py`, join(folder, 'config/urls.py'));
  cpSync(`${FILES}/club`, join(folder, 'club'), { recursive: true });
  runIn(folder, migrate.replace(/^.* runserver$/m, ''));
  return ['python3', join(folder, 'manage.py'), 'runserver', '--noreload', `127.0.0.1:${port}`];
}
