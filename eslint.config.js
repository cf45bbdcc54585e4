import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import importSort from 'eslint-plugin-simple-import-sort';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FLOATING_UI = { group: ['@floating-ui/*'], message: 'Only behaviors/overlays/position knows Floating UI.' };

const forbidImports = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const layers = (...names) => ({
  group: names.map((name) => `**/${name}/**`),
  message: 'Imports run one way: entries, plugins, behaviors, hosts, core.',
});
const otherPlugins = (regex) => ({ regex, message: 'A plugin imports another only where it extends it.' });

export default defineConfig(
  { ignores: ['dist', '_site', 'test-results'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, Oriel: 'readonly' } } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    plugins: { 'import-sort': importSort },
    rules: {
      // One group, in the order of the alphabet: built-ins, packages, then files from far to near.
      'import-sort/imports': ['error', { groups: [['^\\u0000', '^node:', '^@?\\w', '^\\.']] }],
      curly: ['error', 'multi-line'],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  // Programs written against a release stay as they were written.
  { files: ['tests/released/**/*.ts'], rules: { 'import-sort/imports': 'off' } },
  {
    files: ['src/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression > MemberExpression[object.callee.name!=native][property.name=/^(closest|matches|getAttribute|querySelector(All)?|getRootNode)$/]',
          message: "A form's field can hide this method. Use the helper in core/dom.",
        },
        { selector: 'SequenceExpression', message: 'Write two statements.' },
        {
          selector:
            ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration > * > ArrowFunctionExpression',
          message: 'A top-level function is a declaration.',
        },
      ],
      'no-nested-ternary': 'error',
      'no-multi-assign': 'error',
      'no-implicit-coercion': 'error',
      '@typescript-eslint/strict-boolean-expressions': ['error', { allowString: false, allowNumber: false }],
      'no-eval': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text stays text.',
        })),
      ],
    },
  },
  forbidImports('src/core/**', FLOATING_UI, layers('entries', 'plugins', 'behaviors', 'hosts')),
  forbidImports('src/hosts/**', FLOATING_UI, layers('entries', 'plugins', 'behaviors')),
  forbidImports('src/behaviors/**', FLOATING_UI, layers('entries', 'plugins')),
  forbidImports('src/behaviors/overlays/position.ts', layers('entries', 'plugins')),
  forbidImports('src/plugins/*.ts', FLOATING_UI, layers('entries'), otherPlugins('^\\./')),
  forbidImports('src/packs/**', layers('entries', 'behaviors', 'hosts')),
  forbidImports('src/plugins/*/**', FLOATING_UI, layers('entries'), otherPlugins('^\\.\\./(?!\\.\\./)')),
  forbidImports(
    'src/plugins/*/add-ons/**',
    FLOATING_UI,
    layers('entries'),
    otherPlugins('^\\.\\./\\.\\./(?!\\.\\./|confirm/)'),
  ),
  forbidImports('src/plugins/confirm/**', FLOATING_UI, layers('entries'), otherPlugins('^\\.\\./(?!\\.\\./|modal/)')),
);
