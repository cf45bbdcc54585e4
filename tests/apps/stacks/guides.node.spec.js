import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const read = (path) => readFileSync(path, 'utf8');
const unindented = (code) => code.replace(/^ +/gm, '').trim();

for (const stack of ['django', 'rails', 'laravel', 'htmx', 'turbo']) {
  test(`all code in the ${stack} guide stands in a tested file`, () => {
    const blocks = [
      ...read(`docs/guides/${stack}.md`).matchAll(/(?:<!-- (from|part of): (\S+) -->\s+)?```(\w+)\n([^]*?)```/g),
    ];
    const code = blocks.filter(([, , , language]) => language !== 'sh');
    expect(code.length).toBeGreaterThan(2);
    for (const [, kind, path, , text] of code) {
      expect(path, `the source of:\n${text}`).toBeDefined();
      if (kind === 'from') expect(text, path).toBe(read(path));
      else expect(unindented(read(path)), path).toContain(unindented(text));
    }
  });
}
