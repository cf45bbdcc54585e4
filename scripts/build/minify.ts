import { basename } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { minify, type MinifyOptions } from 'rolldown/utils';
import { MINIFIED } from './common.js';
import { write } from './files.js';

/**
 * Bundles with esbuild, then runs Oxc's minifier with its safe defaults, which takes off a further twentieth.
 * Resolves to the paths of the scripts.
 */
export async function buildMinified(options: BuildOptions): Promise<string[]> {
  const { outputFiles } = await build({ ...MINIFIED, ...options, sourcemap: 'external', write: false });
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const scripts = outputFiles.filter(({ path }) => path.endsWith('.js'));
  for (const { path, text } of scripts) {
    const { code, map, errors } = await minify(path, text, {
      module: options.format === 'esm',
      compress: { target: MINIFIED.target },
      // A classic script is read in the page's encoding, whatever that is.
      codegen: { removeWhitespace: true, asciiOnly: true },
      sourcemap: true,
      inputMap: JSON.parse(texts.get(`${path}.map`) ?? '') as MinifyOptions['inputMap'],
    });
    if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
    await write(path, `${code.trimEnd()}\n//# sourceMappingURL=${basename(path)}.map\n`);
    await write(`${path}.map`, JSON.stringify({ ...map, file: basename(path), sourcesContent: undefined }));
  }
  return scripts.map(({ path }) => path);
}
