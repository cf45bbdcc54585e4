import { readdir } from 'node:fs/promises';
import { write } from './files.js';

export async function listComponents(): Promise<string[]> {
  return (await readdir('scss/components')).filter((entry) => /^[A-Z]/.test(entry)).sort();
}

/** Sass cannot list a folder, so this writes the list for it. */
export async function buildBlocks(): Promise<void> {
  const names = await listComponents();
  const prefixes = names.filter((name) => !names.some((other) => other !== name && name.startsWith(other)));
  const lines = prefixes.map((name) => `  '${name}'`).join(',\n');
  await write(
    'scss/settings/_blocks.scss',
    `// Written by \`npm run build\`, from the folders in components/.\n$prefixes: (\n${lines}\n);\n`,
  );
}
