// Each way in takes a project that has Oriel installed, and returns the tags that a page needs in its <head>.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import * as esbuild from 'esbuild';
import * as sass from 'sass';
import * as vite from 'vite';

const DIST = 'node_modules/oriel-ui/dist';

const stylesheet = (path) => `<link rel="stylesheet" href="/${path}">`;
const module = (path) => `<script type="module" src="/${path}"></script>`;

/** A file of dist/, with the hash that the package gives for it. */
function linked({ root }, file, attributes = 'defer') {
  const integrity = JSON.parse(readFileSync(join(root, DIST, 'integrity.json'), 'utf8'))[file];
  expect(integrity, `the hash of ${file}`).toMatch(/^sha384-/);
  return file.endsWith('.css')
    ? `<link rel="stylesheet" href="/${DIST}/${file}" integrity="${integrity}">`
    : `<script src="/${DIST}/${file}" integrity="${integrity}" ${attributes}></script>`;
}

/** Compiles the project's Sass, which must give no warning. */
export function compile(project, source, options = { importers: [new sass.NodePackageImporter(project.root)] }) {
  const warnings = [];
  const logger = { warn: (message) => warnings.push(message) };
  const { css } = sass.compile(project.write('app.scss', source), { ...options, logger });
  expect(warnings).toEqual([]);
  return css;
}

function withStyles(project, css) {
  project.write('app.css', css);
  return stylesheet('app.css') + linked(project, 'oriel.min.js');
}

export const WAYS_IN = {
  'plain files': (project) => linked(project, 'oriel.min.css') + linked(project, 'oriel.min.js'),

  'the lazy module': (project) => linked(project, 'oriel.min.css') + linked(project, 'oriel.auto.js', 'type="module"'),

  'single stylesheets': (project) =>
    ['css/foundation.css', 'css/button.css', 'css/modal.css', 'css/utilities.css', 'oriel.min.js']
      .map((file) => linked(project, file))
      .join(''),

  async Vite(project) {
    const input = project.write('vite-app.js', "import 'oriel-ui/css'; import 'oriel-ui/auto';");
    const { output } = await vite.build({
      root: project.root,
      configFile: false,
      logLevel: 'error',
      build: { outDir: 'vite', rolldownOptions: { input } },
    });
    return output.map(({ fileName }) => (fileName.endsWith('.css') ? stylesheet : module)(`vite/${fileName}`)).join('');
  },

  async 'esbuild with Modal alone'(project) {
    const entry = project.write(
      'modal.js',
      "import 'oriel-ui/css'; import { start, Modal } from 'oriel-ui'; start([Modal]);",
    );
    const { metafile, warnings } = await esbuild.build({
      absWorkingDir: project.root,
      entryPoints: [entry],
      outdir: 'esbuild',
      bundle: true,
      format: 'esm',
      metafile: true,
    });
    const bundled = Object.keys(metafile.outputs['esbuild/modal.js'].inputs).join();
    expect(bundled).toContain('plugins/modal');
    expect(bundled).not.toMatch(/floating-ui|plugins\/(tooltip|menu|select)/);
    expect(warnings).toEqual([]);
    return stylesheet('esbuild/modal.css') + module('esbuild/modal.js');
  },

  'Sass with settings'(project) {
    const css = compile(
      project,
      "@use 'pkg:oriel-ui' with ($radius-control: 3px, $modal-enable-uniform-dialog: true);",
    );
    expect(css).toContain('--x-radius-control: 3px');
    expect(css).not.toContain('x-feature-modal-enable-uniform-dialog');
    return withStyles(project, css);
  },

  'Sass by load path'(project) {
    const loadPaths = [join(project.root, 'node_modules')];
    const css = compile(project, "@use 'oriel-ui/scss' with ($radius-control: 5px);", { loadPaths });
    expect(css).toContain('--x-radius-control: 5px');
    return withStyles(project, css);
  },

  'Sass with three components'(project) {
    const css = compile(
      project,
      `@use 'pkg:oriel-ui/settings' with ($radius-control: 7px);
       @use 'pkg:oriel-ui/foundation';
       @use 'pkg:oriel-ui/components/Alert';
       @use 'pkg:oriel-ui/components/Button';
       @use 'pkg:oriel-ui/components/Modal';
       @use 'pkg:oriel-ui/utilities';`,
    );
    expect(css).toContain('--x-radius-control: 7px');
    expect(css).not.toMatch(/\.(Tooltip|Menu|Navbar|Tile) \{/);
    return withStyles(project, css);
  },
};
