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
  'HTMLInputElement.webkitdirectory': 'older iPhones choose files in place of a folder',
  'InputEvent.isComposing': 'Safari tells the last input of a composition as typed, which by then it is',
  'KeyboardEvent.isComposing': "the key code tells Safari's last key of a composition",
  'KeyboardEvent.repeat': 'while two keys are held, older Chrome tells one repeat as a fresh press',
  ':autofill': "Firefox's own tint shows on fields other than those of a sign-in",
  'overscroll-behavior': 'the page may scroll behind a list that has nothing to scroll',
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

/** Partial support counts as none, until someone has read its note and listed the feature above. */
function isAboveFloor(feature) {
  return FLOOR.some(([browser, oldest]) => {
    const since = [feature.__compat.support[browser]]
      .flat()
      .filter((entry) => !entry.partial_implementation && !entry.flags)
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

/** The channels of each relative colour, without their numbers: browsers differ in which sums they take. */
function relativeColorsIn(value) {
  return [...value.matchAll(/(\w+)\(from /g)].map(({ 1: space, index }) => {
    const parts = [''];
    let depth = 0;
    for (const character of value.slice(index + space.length + 1)) {
      depth += { '(': 1, ')': -1 }[character] ?? 0;
      if (depth < 0) break;
      if (character === ' ' && depth === 0) parts.push('');
      else parts[parts.length - 1] += character;
    }
    const channels = parts
      .slice(2)
      .join(' ')
      .replace(/-?[\d.]+/g, '0');
    return { name: `${space}(from … ${channels})`, feature: data.css.types.color[space].relative_syntax };
  });
}

function featuresOf(node) {
  const features = {
    decl: () => [
      { name: node.prop, feature: data.css.properties[node.prop] },
      ...relativeColorsIn(node.value),
      ...(node.value.match(/[a-z-]+/g) ?? []).flatMap((word) => [
        { name: `${node.prop}: ${word}`, feature: data.css.properties[node.prop]?.[word] },
        {
          name: `${word}()`,
          feature: node.value.includes(`${word}(`) && (data.css.types[word] ?? data.css.types.color[word]),
        },
      ]),
    ],
    rule: () =>
      (node.selector.match(/(?<=:)[a-z][a-z-]+/g) ?? []).map((name) => ({
        name: `:${name}`,
        feature: data.css.selectors[name],
      })),
    atrule: () => [{ name: `@${node.name}`, feature: data.css['at-rules'][node.name] }],
  };
  return (features[node.type]?.() ?? []).filter(({ feature }) => feature?.__compat && isAboveFloor(feature));
}

/** What a stylesheet uses above the floor, outside `@supports`, or as a relative colour that its condition does not try. */
function unguardedIn(css) {
  const newer = new Set();
  postcss.parse(css).walk((node) => {
    const conditions = [];
    for (let parent = node.parent; parent; parent = parent.parent)
      if (parent.name === 'supports') conditions.push(parent.params);
    const tried = relativeColorsIn(conditions.join()).map(({ name }) => name.replace(' / 0)', ')'));
    for (const { name } of featuresOf(node)) {
      const isGuarded = name.includes('(from') ? tried.includes(name.replace(' / 0)', ')')) : conditions.length > 0;
      if (!isGuarded) newer.add(name);
    }
  });
  return [...newer].filter(isNoEnhancement);
}

test('nor does the stylesheet', () => {
  expect(unguardedIn(readFileSync('dist/oriel.css', 'utf8'))).toEqual([]);
  const looselyGuarded = '@supports (color: oklch(from red l c h)) { a { --fill: oklch(from blue l c calc(h + 1)) } }';
  expect(unguardedIn(looselyGuarded)).toEqual(['oklch(from … l c calc(h + 0))']);
});
