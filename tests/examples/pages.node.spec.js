import { expect, test } from '@playwright/test';
import { example } from '../support/server.js';

test('the whole pages have no CSS or script of their own', () => {
  for (const name of ['dashboard', 'filtered-table', 'record-detail', 'form-in-steps', 'settings', 'sign-in']) {
    const own = /<style|\s(style|on[a-z]+)=|<script(?! src="\/dist\/)|rel="stylesheet"(?! href="\/dist\/)/;
    expect(example(`pages/${name}`), name).not.toMatch(own);
  }
});
