import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const gzipSize = (contents: Uint8Array): number => gzipSync(contents, { level: 9 }).length;

/** An entry point as a user's bundler makes it. */
export async function bundleOf(contents: string, resolveDir = '.'): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return Buffer.concat(outputFiles.map((file) => file.contents));
}

/** The loader, and every chunk that it fetches for these modules. */
export async function lazyScriptsFor(...modules: string[]): Promise<Uint8Array[]> {
  const loader = await readFile('dist/oriel.auto.js', 'utf8');
  const chunksIn = (text = ''): string[] => text.match(/\w+\.js(?=")/g) ?? [];
  const importOf = (name: string): string | undefined =>
    new RegExp(`\\b${name}:\\{markup.*?(import\\(.*?\\))`).exec(loader)?.[1];
  const names = new Set(modules.flatMap((name) => chunksIn(importOf(name))));
  const files = [Buffer.from(loader)];
  for (const name of names) {
    const chunk = await readFile(`dist/chunks/${name}`);
    files.push(chunk);
    for (const imported of chunksIn(chunk.toString())) names.add(imported);
  }
  return files;
}
