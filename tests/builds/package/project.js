// Makes an empty project outside the repository and installs Oriel into it, without the network.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const FLOATING_UI = ['@floating-ui/dom', '@floating-ui/core', '@floating-ui/utils'];

const run = (command, args, options) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options });

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'oriel-'));
export const remove = (folder) => rmSync(folder, { recursive: true, force: true });

/** Runs `npm pack` on folders. Each result has the tarball's `path` and its `files`. */
export function pack(into, ...folders) {
  const args = ['pack', '--json', '--ignore-scripts', '--pack-destination', into, '--cache', join(into, 'cache')];
  const results = JSON.parse(run('npm', [...args, ...folders.map((folder) => resolve(folder))]));
  return results.map(({ filename, files }) => ({ path: join(into, filename), files: files.map(({ path }) => path) }));
}

/** Commits the tracked files and the current build to a new repository, and returns the git URL of that commit. */
function commitCopy(repository) {
  const tracked = existsSync('.git') ? run('git', ['ls-files', '-z']).split('\0') : ['package.json', 'scss', 'src'];
  for (const path of [...tracked.filter(existsSync), 'dist']) cpSync(path, join(repository, path), { recursive: true });
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  // No settings, hooks or repository of the caller's.
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args) => run('git', [...identity, ...args], { cwd: repository, env }).trim();
  git('init');
  git('add', '--all');
  git('add', '--force', 'dist');
  git('commit', '--message', 'Copy');
  return `git+${pathToFileURL(repository)}#${git('rev-parse', 'HEAD')}`;
}

export const SOURCES = {
  tarball: (folder) => `file:${pack(folder, '.')[0].path}`,
  'git URL': (folder) => commitCopy(join(folder, 'repository')),
};

export function createProject(source) {
  const folder = temporaryFolder();
  const root = join(folder, 'project');
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
    return join(root, path);
  };

  const oriel = SOURCES[source](folder);
  // Overrides stand in for the registry, and are only installed if Oriel asks for them.
  const tarballs = pack(folder, ...FLOATING_UI.map((name) => `node_modules/${name}`));
  const overrides = Object.fromEntries(FLOATING_UI.map((name, index) => [name, `file:${tarballs[index].path}`]));
  write('package.json', JSON.stringify({ type: 'module', dependencies: { 'oriel-ui': oriel }, overrides }));
  run('npm', ['install', '--offline', '--no-audit', '--no-fund', '--cache', join(folder, 'cache')], {
    cwd: root,
    // npm would first fetch a git dependency's development tools, though nothing is built with them.
    env: { ...process.env, _PACOTE_NO_PREPARE_: oriel },
  });

  return {
    root,
    write,
    /** Runs Node in the project and returns what it prints, errors included. */
    node(...args) {
      const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
      return stdout + stderr;
    },
    /** Runs a command of an installed package, and returns what it prints. */
    npx: (...args) => run('npx', ['--offline', '--no', '--cache', join(folder, 'cache'), '--', ...args], { cwd: root }),
    remove: () => remove(folder),
  };
}
