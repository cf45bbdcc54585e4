import { existsSync, readdirSync } from 'node:fs';

/** Merges the default exports of every tests/components/<name>/<file>, so that a shared test needs no list of components. */
export async function gather(file) {
  const folders = readdirSync('tests/components').filter((folder) => existsSync(`tests/components/${folder}/${file}`));
  const modules = await Promise.all(folders.map((folder) => import(`../components/${folder}/${file}`)));
  return Object.assign({}, ...modules.map((module) => module.default));
}
