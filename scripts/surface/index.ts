// The public surface: every name that a user's markup, Sass or script may depend on, read from the build.
import { readFile } from 'node:fs/promises';
import * as sass from 'sass';
import ts from 'typescript';
import { listFiles } from '../build/files.js';
import { classesInCss, markupNames, sorted } from './markup.js';

export type Surface = Record<string, string[]>;

export const SNAPSHOT = 'tests/surface/snapshot.json';

/** The events and exports, values and types alike, as a user's editor sees them. */
function typedNames(): Surface {
  const entry = 'dist/esm/index.d.ts';
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol;
  const eventMap = checker.resolveName('GlobalEventHandlersEventMap', undefined, ts.SymbolFlags.Interface, false);
  const events = checker.getDeclaredTypeOfSymbol(eventMap as ts.Symbol).getProperties();
  return {
    events: sorted(events.map(({ name }) => name).filter((name) => name.includes('.'))),
    exports: sorted(checker.getExportsOfModule(module).map(({ name }) => name)),
  };
}

function sassMembers(kind: 'variables' | 'mixins' | 'functions'): string[] {
  const source = `
    @use 'sass:meta';
    @use 'settings';
    @use 'tools';
    @each $module in settings, tools {
      @each $name, $member in meta.module-${kind}($module) { a { name: $name } }
    }`;
  return sorted(sass.compileString(source, { loadPaths: ['scss'] }).css.match(/(?<=name: "?)[\w-]+/g) ?? []);
}

/** The default build leaves out the classes that stand in for `data-placement`. */
export const classesBehindFlags = (): string[] =>
  classesInCss(
    sass.compileString("@use 'settings' with ($tooltip-enable-data-placement: false); @use 'components/Tooltip';", {
      loadPaths: ['scss'],
    }).css,
  );

export async function collectSurface(): Promise<Surface> {
  const manifest = JSON.parse(await readFile('package.json', 'utf8')) as { exports: object };
  const markup = await markupNames();
  return {
    ...markup,
    classes: sorted([...markup.classes, ...classesBehindFlags()]),
    ...typedNames(),
    entries: sorted(Object.keys(manifest.exports)),
    sassSettings: sassMembers('variables'),
    sassMixins: sassMembers('mixins'),
    sassFunctions: sassMembers('functions'),
    // Modules and chunks are reached through the entries, and may move.
    files: await listFiles('dist', /^dist\/(css\/)?[^/]+\.(css|js|json|svg|ts)$/),
  };
}

export const readSnapshot = async (): Promise<Surface> => JSON.parse(await readFile(SNAPSHOT, 'utf8')) as Surface;

/** The names that `surface` has and `other` lacks, as "kind: name". */
export const missingFrom = (other: Surface, surface: Surface): string[] =>
  Object.entries(surface).flatMap(([kind, names]) =>
    names.filter((name) => !other[kind]?.includes(name)).map((name) => `${kind}: ${name}`),
  );
