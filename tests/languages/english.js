import { readFileSync } from 'node:fs';

/** Every string as `[plugin, key, English]`, from the table that the build writes from the plugins' schemas. */
export const ENGLISH = [
  ...readFileSync('docs/guides/translating.md', 'utf8').matchAll(/^\| `(\w+)` +\| `(\w+)` +\| `(.*?)` +\|$/gm),
].map((row) => row.slice(1));

export const placeholdersOf = (text) => (text.match(/\{\w+\}/g) ?? []).sort();
