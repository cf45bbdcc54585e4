import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures.js';

const NAMES = /htmx|\bturbo|\bujs\b|livewire|unpoly|\b(hx|up)-[a-z]|\b(ajax|wire|up):[a-z]/i;

test('only src/hosts names a library that sends requests', () => {
  const files = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const naming = files.filter((path) => NAMES.test(readFileSync(`src/${path}`, 'utf8')));
  expect(naming.filter((path) => !path.startsWith('hosts'))).toEqual([]);
  expect(naming.length).toBeGreaterThan(5);
});
