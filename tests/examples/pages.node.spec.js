import { expect, test } from '@playwright/test';
import { examples } from '../support/examples.js';
import { example } from '../support/server.js';

test('the whole pages have no CSS or script of their own', () => {
  for (const name of examples.filter((name) => name.startsWith('pages/'))) {
    const own = /<style|\s(style|on[a-z]+)=|<script(?! src="\/dist\/)|rel="stylesheet"(?! href="\/dist\/)/;
    expect(example(name), name).not.toMatch(own);
  }
});
