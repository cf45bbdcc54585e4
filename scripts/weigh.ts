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
