// Writes the Sass token maps as W3C design tokens, and as a typed module.
import * as sass from 'sass';
import { write } from './files.js';

/** For each token, its value in CSS and its value in Sass. */
type Tokens = Record<string, { css: string; value: sass.Value }>;

function readTokens(): Record<string, Tokens> {
  const sets: Record<string, Tokens> = {};
  const source = `
    @use 'sass:map';
    @use 'sass:meta';
    @use 'settings';
    @each $set, $tokens in map.set(settings.themes(), scale, settings.scale-tokens()) {
      @each $name, $value in $tokens {
        $_: collect($set, $name, meta.inspect($value), $value);
      }
    }`;
  sass.compileString(source, {
    loadPaths: ['scss'],
    functions: {
      'collect($set, $name, $css, $value)': (values) => {
        const [set = '', name = '', css = ''] = values.slice(0, 3).map((value) => value.assertString().text);
        (sets[set] ??= {})[name] = { css, value: values[3] as sass.Value };
        return sass.sassNull;
      },
    },
  });
  return sets;
}

function colorOf(color: sass.SassColor): object {
  const channels = color.channels.toArray();
  return {
    colorSpace: 'srgb',
    components: channels.map((channel) => +(channel / 255).toFixed(4)),
    alpha: color.alpha,
    hex: `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`,
  };
}

const measureOf = (number: sass.SassNumber): object => ({
  value: number.value,
  unit: number.numeratorUnits.get(0) ?? 'px',
});

function shadowOf(shadow: sass.Value): object {
  const parts = shadow.asList.toArray();
  const color = colorOf((parts.pop() as sass.Value).assertColor());
  const [offsetX, offsetY, blur, spread = { value: 0, unit: 'px' }] = parts.map((part) =>
    measureOf(part.assertNumber()),
  );
  return { color, offsetX, offsetY, blur, spread };
}

function designTokenOf(name: string, value: sass.Value): object {
  if (value instanceof sass.SassColor) return { $type: 'color', $value: colorOf(value) };
  if (name.startsWith('shadow')) {
    return { $type: 'shadow', $value: (value.separator === ',' ? value.asList.toArray() : [value]).map(shadowOf) };
  }
  if (name.startsWith('font-family')) {
    return { $type: 'fontFamily', $value: value.asList.toArray().map((family) => family.assertString().text) };
  }
  return { $type: name === 'duration' ? 'duration' : 'dimension', $value: measureOf(value.assertNumber()) };
}

const mapValues = <From, To>(object: Record<string, From>, map: (value: From, key: string) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

const print = (value: object): string => JSON.stringify(value, null, 2);

export async function buildTokens(): Promise<void> {
  const { scale = {}, ...themes } = readTokens();

  const designTokens = (tokens: Tokens): object => mapValues(tokens, ({ value }, name) => designTokenOf(name, value));
  await write(
    'dist/tokens.json',
    `${print({ scale: designTokens(scale), themes: mapValues(themes, designTokens) })}\n`,
  );

  const cssValues = (tokens: Tokens): object => mapValues(tokens, ({ css }) => css);
  const constants = Object.entries({
    scale: cssValues(scale),
    themes: mapValues(themes, cssValues),
    vars: mapValues({ ...scale, ...themes.light }, (_, name) => `var(--x-${name})`),
  });
  await write('dist/tokens.js', constants.map(([name, value]) => `export const ${name} = ${print(value)};\n`).join(''));
  await write(
    'dist/tokens.d.ts',
    [
      ...constants.map(
        ([name, value]) => `export declare const ${name}: ${print(value).replace(/^( +)"/gm, '$1readonly "')};`,
      ),
      'export type ThemeName = keyof typeof themes;',
      'export type TokenName = keyof typeof vars;\n',
    ].join('\n'),
  );
}
