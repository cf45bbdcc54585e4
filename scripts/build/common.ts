import type { BuildOptions } from 'esbuild';

/** Sources ship in the package, so maps point at them instead of holding copies. */
export const COMMON: BuildOptions = { target: 'es2022', sourcemap: true, sourcesContent: false, logLevel: 'warning' };

/** For the files that a page links. */
export const MINIFIED: BuildOptions = { ...COMMON, bundle: true, minify: true };
