const BEM = '[A-Z][a-zA-Z]*(__[a-z][a-zA-Z]*)?(--[a-z0-9][a-zA-Z0-9]*(-[a-z0-9][a-zA-Z0-9]*)?)?';
const KEBAB = '[a-z][a-z0-9]*(-[a-z0-9]+)*';

export default {
  extends: 'stylelint-config-standard-scss',
  plugins: ['stylelint-use-logical'],
  ignoreFiles: ['dist/**', '_site/**', 'test-results/**'],
  reportDescriptionlessDisables: true,
  reportNeedlessDisables: true,
  rules: {
    'selector-class-pattern': [
      `^(${BEM}|${KEBAB})$`,
      { resolveNestedSelectors: true, message: 'Use .Block__element--modifier, .is-state or a kebab-case utility' },
    ],
    'custom-property-pattern': `^_?${KEBAB}$`,
    // Sizes do not depend on direction, and the physical names are the shorter ones.
    'csstools/use-logical': ['always', { except: [/^(min-|max-)?(width|height)$/] }],
    'color-no-hex': true,
    'color-named': 'never',
    'function-disallowed-list': ['rgb', 'rgba', 'hsl', 'hsla', 'hwb', 'lab', 'lch', 'oklab', 'oklch'],
    // Rails' sassc knows only `min-width` and its like.
    'media-feature-range-notation': null,
    // Prettier breaks long expressions its own way.
    'scss/operator-no-newline-after': null,
    'scss/dollar-variable-colon-space-after': null,
  },
  overrides: [
    {
      files: ['scss/settings/**', 'tests/released/**'],
      rules: { 'color-no-hex': null, 'color-named': null, 'function-disallowed-list': null },
    },
  ],
};
