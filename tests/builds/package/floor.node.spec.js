// Holds the built stylesheet and the scripts' source to the oldest supported browsers, by published compatibility data.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import { expect, test } from '@playwright/test';
import postcss from 'postcss';
import ts from 'typescript';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');
const { browserslist } = JSON.parse(readFileSync('package.json', 'utf8'));
const FLOOR = browserslist.map((line) => line.replace('ios_saf', 'safari_ios').split(' >= '));

/** Newer features, each with what happens without it. */
const ENHANCEMENTS = {
  'CommandEvent.source': 'ModalForm fires an event of its own, with a source',
  'Element.currentCSSZoom': 'a popup is placed as if there were no CSS zoom',
  'HTMLDialogElement.requestClose': 'it is only wrapped where it exists',
  NavigateEvent: 'only `popstate` is heard',
  NavigationDestination: 'only `popstate` is heard',
  'ToggleEvent.source': 'the first trigger that names the popup is taken',
  float: 'a physical side stands before the logical one',
  ':dir': 'the `dir` attribute gives the direction, unless it is "auto"',
  ':user-invalid': 'errors show from `aria-invalid` alone',
  'content-visibility': "a replaced select's options are laid out",
  'forced-color-adjust': 'those browsers have no forced colours',
  'grid-template-rows: subgrid': 'the parts of neighbouring items do not line up',
  'overflow-anchor': 'those browsers anchor no scrolling',
  'print-color-adjust': 'Autoprefixer adds the prefixed name',
  'scrollbar-color': "the system's scrollbar shows",
  'scrollbar-width': "the system's scrollbar shows",
  'text-size-adjust': 'Autoprefixer adds the prefixed name',
  cursor: 'a touch screen has none',
  resize: 'a touch screen has no handle for it',
};

const isNoEnhancement = (name) => !(name in ENHANCEMENTS || name.replace(/(: |\.).*/, '') in ENHANCEMENTS);

function isAboveFloor(feature) {
  return FLOOR.some(([browser, oldest]) => {
    const since = [feature.__compat.support[browser]]
      .flat()
      .map((entry) => parseFloat(`${entry.version_added}`.replace('≤', '')));
    return !since.some((version) => version <= Number(oldest));
  });
}

const isSource = (path) => relative('.', path).startsWith(`src${sep}`);

/** Every member of a web interface that the source names, as the type checker resolves it. */
function webMembersInSource() {
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync('tsconfig.json', 'utf8')),
    ts.sys,
    process.cwd(),
  );
  const program = ts.createProgram(fileNames.filter(isSource), { ...options, types: [] });
  const checker = program.getTypeChecker();
  const members = new Map();
  function visit(node) {
    if (ts.isPropertyAccessExpression(node)) {
      const owner = checker.getSymbolAtLocation(node.name)?.declarations?.[0]?.parent;
      const name = owner?.name?.text?.replace(/Constructor$|^Readonly/, '');
      const member = node.name.text;
      const feature =
        data.api[name]?.[member] ?? data.api[name]?.[`${member}_static`] ?? data.javascript.builtins[name]?.[member];
      if (feature?.__compat) members.set(`${name}.${member}`, feature);
      if (feature?.force_parameter && node.parent.arguments?.length)
        members.set(`${name}.${member}(force)`, feature.force_parameter);
    }
    ts.forEachChild(node, visit);
  }
  program
    .getSourceFiles()
    .filter(({ fileName }) => isSource(fileName))
    .forEach(visit);
  return members;
}

test('the scripts use nothing newer than the floor, except as an enhancement', () => {
  const members = webMembersInSource();
  expect(members.has('HTMLElement.showPopover')).toBe(true);
  expect(isAboveFloor(data.api.HTMLDialogElement.requestClose)).toBe(true);
  const newer = [...members].filter(([, feature]) => isAboveFloor(feature)).map(([name]) => name);
  expect(newer.filter(isNoEnhancement)).toEqual([]);
});

test('nor does the stylesheet', () => {
  const newer = new Set();
  postcss.parse(readFileSync('dist/oriel.css', 'utf8')).walk((node) => {
    const features = {
      decl: () => [
        [node.prop, data.css.properties[node.prop]],
        ...(node.value.match(/[a-z-]+/g) ?? []).flatMap((word) => [
          [`${node.prop}: ${word}`, data.css.properties[node.prop]?.[word]],
          [`${word}()`, node.value.includes(`${word}(`) && (data.css.types[word] ?? data.css.types.color[word])],
        ]),
      ],
      rule: () =>
        (node.selector.match(/(?<=:)[a-z][a-z-]+/g) ?? []).map((name) => [`:${name}`, data.css.selectors[name]]),
      atrule: () => [[`@${node.name}`, data.css['at-rules'][node.name]]],
    };
    let isGuarded = false;
    for (let parent = node.parent; parent; parent = parent.parent) isGuarded ||= parent.name === 'supports';
    for (const [name, feature] of isGuarded ? [] : (features[node.type]?.() ?? [])) {
      if (feature?.__compat && isAboveFloor(feature)) newer.add(name);
    }
  });
  expect([...newer].filter(isNoEnhancement)).toEqual([]);
});
