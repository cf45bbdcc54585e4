// Which row a typed or pasted name means.
import { isChoice, nameKey, type Row } from '../../behaviors/lists/list.js';

/** Gives `undefined` for a name that no row has, and `null` for one that several values share. */
export type FindByName = (name: string) => Row | null | undefined;

function indexBy(rows: Row[], keyOf: (row: Row) => string): Map<string, Row | null> {
  const index = new Map<string, Row | null>();
  for (const row of rows) {
    const key = keyOf(row);
    const earlier = index.get(key);
    if (earlier?.value !== row.value) index.set(key, earlier === undefined ? row : null);
  }
  return index;
}

/** A name is a label as it is written, else one in another letter case, else a value. */
export function findByName(all: Row[]): FindByName {
  const rows = all.filter((row) => isChoice(row) && row.value !== '');
  const byLabel = indexBy(rows, ({ label }) => label);
  const byKey = indexBy(rows, ({ label }) => nameKey(label));
  const byValue = indexBy(rows, ({ value }) => value);
  return (name) => {
    const row = byLabel.get(name) ?? byKey.get(nameKey(name));
    return row === undefined ? byValue.get(name) : row;
  };
}

export function newRow(name: string): Row {
  return { kind: 'option', label: name, value: name, path: [] };
}

/** The first spelling of each name, where the names that are new differ only in letter case. */
export function withoutRepeats(names: string[], find: FindByName): string[] {
  const firsts = new Map<Row | string, string>();
  for (const name of names) {
    const key = find(name) ?? nameKey(name);
    if (!firsts.has(key)) firsts.set(key, name);
  }
  return [...firsts.values()];
}
