// The documentation site, made from docs/ and examples/. It needs dist/, so run `npm run build` first.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { readColorSettings } from './site/lib/color-settings.js';
import { fragments, renderExample, wholePages } from './site/lib/examples.js';
import { gallery } from './site/lib/gallery.js';
import { headlineFigures } from './site/lib/headline.js';
import { icon } from './site/lib/html.js';
import { docUrl, sourcePath } from './site/lib/links.js';
import { markdown, outlineOf } from './site/lib/markdown.js';
import { navigation, searchIndex } from './site/lib/navigation.js';

const PAGES = ['index.njk', '404.njk', 'gallery.njk', 'preview.njk', 'search.njk', 'theme-builder.njk'];

const BUNDLES = {
  'site/site': 'site/client/index.ts',
  'site/styles': 'site/styles/index.css',
  'theme-builder/main': 'site/theme-builder/main.ts',
};

export const config = {
  dir: { input: 'docs', includes: '../site/layouts', output: process.env.ORIEL_SITE ?? '_site' },
  templateFormats: ['md', 'njk'],
  // The docs quote template languages.
  markdownTemplateEngine: false,
};

export default function (eleventy) {
  eleventy.setLibrary('md', markdown);
  for (const name of PAGES) eleventy.addTemplate(name, readFileSync(`site/pages/${name}`, 'utf8'));

  // Docs have no front matter, so that they read well in the repository.
  eleventy.addPreprocessor('docs', 'md', (data) => {
    const path = sourcePath(data.page.inputPath);
    Object.assign(data, outlineOf(path), { permalink: docUrl(path) });
  });
  eleventy.addGlobalData('layout', 'doc.njk');
  eleventy.addGlobalData('navigation', navigation);
  eleventy.addGlobalData('gallery', gallery);
  eleventy.addGlobalData('headlineFigures', headlineFigures);
  eleventy.addGlobalData('searchIndex', searchIndex);
  eleventy.addGlobalData('fragments', fragments);
  eleventy.addGlobalData('wholePages', wholePages);

  eleventy.addShortcode('icon', icon);
  eleventy.addShortcode('example', (path, title) => renderExample(path, title, new Set()));
  eleventy.addFilter('kilobytes', (path) => (gzipSync(readFileSync(path), { level: 9 }).length / 1000).toFixed(1));

  eleventy.addPassthroughCopy({ dist: 'dist', examples: 'examples', 'site/favicon.svg': 'favicon.svg' });
  // With each page's Markdown, to which llms.txt links.
  eleventy.addPassthroughCopy({ docs: 'docs', 'llms.txt': 'llms.txt', 'dist/llms-full.txt': 'llms-full.txt' });
  eleventy.addWatchTarget('site');
  eleventy.addWatchTarget('examples');

  // Eleventy leaves the pages of deleted docs behind.
  rmSync(join(config.dir.output, 'docs'), { recursive: true, force: true });
  eleventy.on('eleventy.after', () =>
    build({
      entryPoints: Object.fromEntries(Object.entries(BUNDLES).filter(([, path]) => existsSync(path))),
      outdir: config.dir.output,
      bundle: true,
      define: { COLOR_SETTINGS: JSON.stringify(readColorSettings()) },
      minify: true,
      target: ['chrome114', 'firefox125', 'safari17'],
    }),
  );
}
