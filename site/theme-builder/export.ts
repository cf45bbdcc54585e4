import { colorTokensOf, FONTS, scaleTokensOf, type Scheme, type Theme, type Tokens } from './theme.js';

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const block = (prelude: string, lines: string[]): string[] => [`${prelude} {`, ...indent(lines), '}'];
const declarations = (tokens: Tokens): string[] =>
  Object.entries(tokens).map(([name, value]) => `--x-${name}: ${value};`);

export function toCss(theme: Theme): string {
  const selector = `[data-x-theme='${theme.name}']`;
  const colors = (scheme: Scheme): string[] => [
    ...declarations(colorTokensOf(theme, scheme)),
    `--_scheme: ${scheme};`,
    `color-scheme: ${scheme};`,
  ];
  const light = block(selector, [
    ...declarations(scaleTokensOf(theme)),
    'font-family: var(--x-font-family);',
    ...colors('light'),
  ]);
  const media = theme.scheme === 'auto' ? 'screen and (prefers-color-scheme: dark)' : 'screen';
  const dark = theme.scheme === 'light' ? [] : ['', ...block(`@media ${media}`, block(selector, colors('dark')))];
  return [...light, ...dark, ''].join('\n');
}

export const toSass = ({ name, scheme, accent, neutral, radius, font }: Theme): string => `@use 'pkg:oriel-ui' as oriel;

@include oriel.theme(
  '${name}',
  $scheme: ${scheme},
  $accent: ${accent},
  $neutral: ${neutral},
  $radius: ${radius}px,
  $font-family: (${FONTS[font]})
);
`;
