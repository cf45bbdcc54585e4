import * as oriel from '../../dist/esm/index.js';
import { expect, test } from '../support/fixtures.js';

test('`plugins` holds every exported plugin, each under a name of its own', () => {
  const exported = Object.keys(oriel).filter((name) => /^[A-Z]/.test(name));
  expect(oriel.plugins.map(({ name }) => name).sort()).toEqual(exported.map((name) => oriel[name].name).sort());
  expect(new Set(oriel.plugins.map(({ name }) => name)).size).toBe(exported.length);
});
