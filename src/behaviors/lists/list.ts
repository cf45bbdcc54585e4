// The one list with a highlight, for Select, Autocomplete and the command palette. The focus stays on the combobox.
import { isConnected, native, setAttributes } from '../../core/dom.js';
import type { EventOf } from '../../core/events.js';
import { ensureId } from '../../core/ids.js';
import { itemForKey } from './navigation.js';
import { search, type Searchable, searchable } from './search.js';

export interface Row {
  /** A `level` leads further down, and a `title` heads a group. */
  readonly kind: 'option' | 'level' | 'title';
  readonly label: string;
  readonly value: string;
  /** The names of its groups, outermost first. */
  readonly path: string[];
  readonly isDisabled?: boolean;
  readonly description?: string;
  readonly image?: string;
  readonly keywords?: string;
  /** For a row that is a command and no choice, such as "Try again". */
  readonly run?: () => void;
  /** For a row that offers a new item: has the server make it, and gives the row to choose. */
  readonly make?: (signal: AbortSignal) => Promise<Row>;
  /** Kept from the first search on. */
  searchable?: Searchable;
  /** Made when the row first comes into view. */
  element?: HTMLElement;
}

export function isEnabled(row: Row): boolean {
  return row.kind !== 'title' && row.isDisabled !== true;
}

/** Whether it stands for a value that exists. */
export function isChoice(row: Row): boolean {
  return row.kind === 'option' && !row.run && !row.make;
}

/** What two texts share if they are the same name. Letter case makes no new name, but "resume" is not "résumé". */
export function nameKey(text: string): string {
  return text.normalize().toLowerCase().replace(/\s+/g, ' ').trim();
}

/** The choices that go by a name. */
export function rowsNamed(rows: Row[], name: string): Row[] {
  const key = nameKey(name);
  return rows.filter((row) => isChoice(row) && nameKey(row.label) === key);
}

function otherWordsOf({ keywords = '', description = '', path }: Row): string {
  const hasAny = keywords !== '' || description !== '' || path.length > 0;
  return hasAny ? [keywords, description, ...path].join(' ') : '';
}

/** The rows that a search text finds, the best first. */
export function searchRows(rows: Row[], text: string): Row[] {
  return search(rows, text, (row) => {
    row.searchable ??= searchable(row.label, otherWordsOf(row));
    return row.searchable;
  });
}

export interface List {
  /** The rows that can be highlighted. */
  readonly enabled: Row[];
  readonly highlighted: Row | undefined;
  /** Shows new rows, with the highlight on the one that `pick` takes from those that are enabled. */
  show(rows: Row[], pick: (enabled: Row[]) => Row | undefined, shouldScroll: boolean): void;
  highlight(row: Row | undefined): void;
  /** Moves the highlight if the key is for that, and tells whether it was. */
  move(event: EventOf<'keydown'>, wraps: boolean): boolean;
  /** Draws it again, as after scrolling. */
  redraw(): void;
}

/** `draw` puts rows in the page. It must include the one that is `wanted` in view. */
export function createList(
  listbox: HTMLElement,
  combobox: HTMLElement,
  draw: (rows: Row[], highlighted: Row | undefined, wanted?: Row) => void,
): List {
  let rows: Row[] = [];
  let enabled: Row[] = [];
  let highlighted: Row | undefined;

  function redraw(wanted?: Row): void {
    draw(rows, highlighted, wanted);
    const element = highlighted?.element;
    setAttributes(combobox, { 'aria-activedescendant': element && isConnected(element) ? ensureId(element) : null });
  }

  function highlight(row: Row | undefined): void {
    highlighted = row;
    redraw(row ?? rows[0]);
    // The first row comes into view with its title.
    const isFirst = row === rows[rows[0]?.kind === 'title' ? 1 : 0];
    if (row?.element && !isFirst) native(row.element).scrollIntoView({ block: 'nearest' });
    else native(listbox).scrollTop = 0;
  }

  return {
    get enabled() {
      return enabled;
    },
    get highlighted() {
      return highlighted;
    },
    show(next, pick, shouldScroll) {
      rows = next;
      enabled = rows.filter(isEnabled);
      highlighted = pick(enabled);
      if (shouldScroll) highlight(highlighted);
      else redraw();
    },
    highlight,
    move(event, wraps) {
      // In a text field, Home and End move the caret.
      const isForCaret = combobox instanceof HTMLInputElement && ['Home', 'End'].includes(event.key);
      const next = isForCaret ? undefined : itemForKey(event, enabled, highlighted, { wraps });
      if (!next) return false;
      // The highlight gets a ring only once keys move it.
      setAttributes(listbox, { 'data-oriel-keys': true });
      highlight(next);
      return true;
    },
    redraw: () => redraw(),
  };
}
