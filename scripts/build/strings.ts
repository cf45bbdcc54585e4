import { readFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import { write } from './files.js';
import { type Module, readModules } from './modules.js';

const PAGE = 'docs/guides/translating.md';

/** An add-on, as `modalDrag` in the folder `modal`, reads its options under the name of what it extends. */
function rowsOf({ path, plugins }: Module): string[] {
  const folder = /plugins\/(\w+)\//.exec(path)?.[1] ?? '';
  return plugins.flatMap(({ name, options = {} }) =>
    Object.entries(options)
      .filter(([, { allowed }]) => allowed === 'words')
      .map(
        ([key, { fallback }]) =>
          `| \`${folder !== '' && name.startsWith(folder) ? folder : name}\` | \`${key}\` | \`${String(fallback)}\` |`,
      ),
  );
}

/** Writes the table of strings in the manual, from the plugins' schemas. */
export async function buildStrings(): Promise<void> {
  const table = ['| Plugin | Key | Default |', '| - | - | - |', ...(await readModules()).flatMap(rowsOf).sort()].join(
    '\n',
  );
  const text = (await readFile(PAGE, 'utf8')).replace(
    /(?<=<!-- strings -->).*(?=<!-- \/strings -->)/s,
    () => `\n\n${table}\n\n`,
  );
  await write(PAGE, await format(text, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
}
