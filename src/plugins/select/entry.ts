// Turns what was typed or pasted into choices. A name may have to wait for the server, and then its form waits too.
import { isEnabled, type Row, searchRows } from '../../behaviors/lists/list.js';
import { readList } from '../../behaviors/lists/pasted.js';
import { remote } from '../../behaviors/lists/remote.js';
import { format } from '../../behaviors/page/format.js';
import { addOns } from './add-ons.js';
import { isEditable } from './choice.js';
import { type FindByName, findByName, newRow, withoutRepeats } from './names.js';
import { createQueue, type Queue } from './queue.js';
import { readRows } from './rows.js';
import type { SelectParts } from './types.js';

/** The most items in one paste. */
const MOST_PASTED = 2000;

/** The most of them that a source is asked about, since each takes a request. */
const MOST_ASKED = 100;

/** Of the names that are left out, this many are spelled out. */
const MOST_NAMED = 10;

/** A name and the row that it turned out to mean, if any. */
type Meaning = [name: string, row: Row | null | undefined];

export interface Taking {
  /** Rows that the person sees, which a source need not be asked about. */
  listed?: Row[];
  /** Whether the text is a search, whose best hit will do when nothing has its name. */
  isSearch?: boolean;
  /** Runs when no name means anything, in place of the note that says so. */
  ifUnknown?: () => void;
}

export interface Entry extends Pick<Queue, 'isWaiting' | 'cancel'> {
  /** What the person is told about the last text. */
  note: string;
  /** Chooses what a text names: a list for a `multiple` select, else one name. */
  take(text: string, taking?: Taking): void;
  /** Chooses a row that is new, and that the server may first have to make. */
  takeNew(row: Row): void;
}

export function createEntry(
  { select, chooser, options, lifetime }: Pick<SelectParts, 'select' | 'chooser' | 'options' | 'lifetime'>,
  hide: () => void,
  update: () => void,
): Entry {
  const queue = createQueue(select, lifetime, update);
  const canCreate = (): boolean => options().create && addOns.create !== undefined;

  function say(note: string): void {
    entry.note = note;
    update();
  }

  /** Tells whether every name was taken. */
  function choose(meanings: Meaning[], ifUnknown?: () => void): boolean {
    if (ifUnknown && meanings.every(([, row]) => row === undefined)) {
      ifUnknown();
      return false;
    }
    const { max, leftOutLabel } = options();
    const room = select.multiple && max > 0 ? max : Infinity;
    const chosen = new Set(Array.from(select.selectedOptions, ({ value }) => value));
    const rows: Row[] = [];
    const leftOut: string[] = [];
    for (const [name, row] of meanings) {
      if (row && chosen.has(row.value)) continue;
      if (row && isEnabled(row) && chosen.size < room) {
        chosen.add(row.value);
        rows.push(row);
      } else {
        leftOut.push(name);
      }
    }
    if (!select.multiple && leftOut.length === 0) hide();
    chooser.add(rows);
    const rest = leftOut.length > MOST_NAMED ? ` (+${leftOut.length - MOST_NAMED})` : '';
    if (leftOut.length > 0) say(format(leftOutLabel, { labels: leftOut.slice(0, MOST_NAMED).join(', ') + rest }));
    return leftOut.length === 0;
  }

  async function ask(name: string, isSearch: boolean, signal: AbortSignal): Promise<Row | null | undefined> {
    const rows = (await remote.lookUp?.(select, name, signal)) ?? [];
    const named = findByName(rows)(name);
    if (named !== undefined) return named;
    const [best] = isSearch ? [...rows, ...searchRows(readRows(select), name)].filter(isEnabled) : [];
    const row = canCreate() ? (rows.find(({ make }) => make) ?? newRow(name)) : best;
    return row?.make?.(signal) ?? row;
  }

  function chooseOnAnswer(names: string[], find: FindByName, { isSearch = false, ifUnknown }: Taking): void {
    queue.add(async (signal) => {
      const meanings: Meaning[] = [];
      for (const name of names) {
        const known = find(name);
        // Where the server fails, nobody knows what the name means.
        meanings.push([name, known === undefined ? await ask(name, isSearch, signal).catch(() => null) : known]);
      }
      return !signal.aborted && choose(meanings, ifUnknown);
    });
  }

  const entry: Entry = {
    note: '',
    isWaiting: queue.isWaiting,
    cancel: queue.cancel,
    take(text, taking = {}) {
      if (lifetime.aborted || !isEditable(select) || text.trim() === '') return;
      const { source, tooManyLabel } = options();
      entry.note = '';
      const find = findByName([...readRows(select), ...(taking.listed ?? [])]);
      const isList = select.multiple && (taking.isSearch !== true || canCreate());
      const given = isList ? readList(text, (name) => find(name) !== undefined) : [text.trim()];
      if (given.length > MOST_PASTED) return say(format(tooManyLabel, { max: MOST_PASTED }, select));
      const names = withoutRepeats(given, find);
      const asked = source !== '' && remote.lookUp ? names.filter((name) => find(name) === undefined) : [];
      if (asked.length > MOST_ASKED) return say(format(tooManyLabel, { max: MOST_ASKED }, select));
      if (!select.multiple) queue.cancel();
      if (asked.length > 0) return chooseOnAnswer(names, find, taking);
      const creates = canCreate();
      const meaningOf = (name: string): Meaning => [
        name,
        creates && find(name) === undefined ? newRow(name) : find(name),
      ];
      choose(names.map(meaningOf), taking.ifUnknown);
    },
    takeNew(row) {
      if (!select.multiple) queue.cancel();
      const { make, value } = row;
      if (!make) return void choose([[value, row]]);
      queue.add(async (signal) => {
        const made = await make(signal).catch(() => null);
        return !signal.aborted && choose([[value, made]]);
      });
    },
  };
  return entry;
}
