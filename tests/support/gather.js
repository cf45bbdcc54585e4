import { existsSync, readdirSync } from 'node:fs';

/** Merges the default exports of every tests/<component>/<file>, so that a shared test needs no list of components. */
export async function gather(file) {
  const folders = readdirSync('tests').filter((folder) => existsSync(`tests/${folder}/${file}`));
  const modules = await Promise.all(folders.map((folder) => import(`../${folder}/${file}`)));
  return Object.assign({}, ...modules.map((module) => module.default));
}
