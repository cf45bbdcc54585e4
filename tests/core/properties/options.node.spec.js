import fc from 'fast-check';
import { readOptions } from '../../../dist/esm/core/options.js';
import { plugins } from '../../../dist/esm/index.js';
import { expect, test } from '../../support/fixtures.js';

const schema = Object.assign({}, ...plugins.map((plugin) => plugin.options));
const kindOf = (value) => (Array.isArray(value) ? 'list' : typeof value);

const config = fc.dictionary(
  fc.constantFrom(...Object.keys(schema), '__proto__'),
  fc.oneof(fc.jsonValue(), fc.constant({ toString: 1 })),
);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.json(),
  config.map((object) => JSON.stringify(object)),
);

test('the option parser never throws, and always gives a value of the right kind', () => {
  const { warn } = console;
  console.warn = () => {};
  globalThis.HTMLFormElement = class {};
  try {
    fc.assert(
      fc.property(anyText, fc.option(anyText), (json, attribute) => {
        const element = { getAttribute: (name) => (name === 'data-x-config' ? json : attribute) };
        const options = readOptions('test', schema, element, {});
        const wrong = Object.keys(schema).filter(
          (key) => kindOf(options[key]) !== kindOf(schema[key].fallback) || Number.isNaN(options[key]),
        );
        expect(wrong).toEqual([]);
      }),
      { seed: 1, numRuns: 1000 },
    );
  } finally {
    console.warn = warn;
    delete globalThis.HTMLFormElement;
  }
});
