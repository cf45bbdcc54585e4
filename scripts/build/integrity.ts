import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { listFiles, write } from './files.js';

/** Subresource Integrity hashes of every file that a page can link. Runs after the steps that write those. */
export async function buildIntegrity(): Promise<void> {
  const hashes: Record<string, string> = {};
  for (const path of await listFiles('dist', /^dist\/(?!(cli|esm)\/).*\.(css|js)$/)) {
    const digest = createHash('sha384').update(await readFile(path));
    hashes[path.slice('dist/'.length)] = `sha384-${digest.digest('base64')}`;
  }
  await write('dist/integrity.json', `${JSON.stringify(hashes, null, 2)}\n`);
}
