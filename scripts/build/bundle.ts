import { basename } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { minify } from 'terser';
import { write } from './files.js';

/** Sources ship in the package, so maps point at them instead of holding copies. */
export const COMMON: BuildOptions = { target: 'es2022', sourcemap: true, sourcesContent: false, logLevel: 'warning' };

/** Property names that never leave Floating UI and `behaviors/position`, so they can be shortened. */
const FLOATING_UI_NAMES = `altBoundary alignmentOffset arrow boundary contextElement
  convertOffsetParentRelativeRectToViewportRelativeRect crossAxis detectOverflow elementContext fallbackAxisSideDirection
  fallbackPlacements fallbackStrategy flipAlignment fn getClippingRect getDocumentElement getElementRects getOffsetParent
  getScale initialPlacement isElement isRTL mainAxis middleware middlewareData overflows platform rects reference rootBoundary
  strategy`.split(/\s+/);

/** Writes a file for a CDN, with its source map. */
export async function writeBundle(outfile: string, options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({
    ...COMMON,
    // `behaviors/position` brings its own platform, and the DOM package is its core plus a platform.
    alias: { '@floating-ui/dom': '@floating-ui/core' },
    sourcemap: 'external',
    bundle: true,
    minifySyntax: true,
    ...options,
    outfile,
    write: false,
  });
  const [map, script] = outputFiles.map((file) => file.text) as [string, string];
  // Terser's output gzips about 4 % smaller than esbuild's own.
  const minified = await minify(script, {
    ecma: 2020,
    module: options.format === 'esm',
    // "Unsafe" only assumes that the page has not redefined the language's built-ins.
    compress: { passes: 3, pure_getters: true, unsafe: true, unsafe_arrows: true, keep_fargs: false },
    mangle: { properties: { builtins: true, regex: new RegExp(`^(${FLOATING_UI_NAMES.join('|')})$`) } },
    format: { ascii_only: true },
    sourceMap: { content: map, url: `${basename(outfile)}.map` },
  });
  await write(outfile, `${minified.code}\n`);
  await write(`${outfile}.map`, minified.map as string);
}
