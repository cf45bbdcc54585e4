import { FIELDS, focusFirst, isFocusLost, tabStops } from '../../behaviors/focus/focus.js';
import { closest, contains, isConnected, matches, native, parentOf, query, queryAll, rootOf } from '../../core/dom.js';
import { emitChange, on } from '../../core/events.js';
import { ensureId, idOf } from '../../core/ids.js';
import { defineInstances } from '../../core/instances.js';
import { onMorph } from '../../core/morph.js';
import { number, text, words } from '../../core/options.js';
import { byReference } from '../../core/target.js';
import { warn } from '../../core/warn.js';
import { indexesIn, patternsIn, renumber, rewriteAttributes } from './numbering.js';
import { identityOf, markerOf, ROW, rowsIn, setMarked } from './rows.js';

export const schema = {
  placeholder: text('__prefix__'),
  count: text(),
  max: number(Infinity),
  removedMessage: words('Row removed'),
};

export const lists = defineInstances('repeater', '*', schema, (list: HTMLElement, options, lifetime) => {
  /** What the person did since the form was last sent or reset. Added rows go by their generated or written id. */
  const added = new Map<HTMLElement, string>();
  const marked = new Set<string>();
  const removed: [row: HTMLElement, parent: HTMLElement, before: Element | null][] = [];
  let focused: HTMLElement | undefined;

  const template = (): HTMLTemplateElement | null => query<HTMLTemplateElement>(list, ':scope>template');
  const patterns = (): ReturnType<typeof patternsIn> => {
    const source = template();
    return source ? patternsIn(source, options().placeholder) : [];
  };

  function isFull(): boolean {
    const rows = [...new Set([...rowsIn(list), ...added.keys()])];
    return rows.filter((row) => isConnected(row) && !matches(row, '[hidden]')).length >= options().max;
  }

  function counter(): HTMLInputElement | undefined {
    const { count } = options();
    if (count === '') return undefined;
    const named = query(closest(list, 'form') ?? rootOf(list), `[name="${CSS.escape(count)}"]`);
    const input = named ?? byReference(list, count);
    if (input instanceof HTMLInputElement) return input;
    warn('repeater', list, `data-x-count="${count}" matches no input`);
    return undefined;
  }

  function setTotal(total: number): void {
    const input = counter();
    if (input) input.value = String(total);
  }

  function nextIndex(): number {
    const total = Number(counter()?.value);
    return Math.max(Number.isInteger(total) ? total : 0, ...indexesIn(list, patterns()).map((taken) => taken + 1));
  }

  /** A server that is told a total reads the rows from 0 up to it, so there must be no gap. */
  function recount(): void {
    if (!counter()) return;
    const rows = rowsIn(list);
    const known = patterns();
    rows.forEach((row, index) => renumber(row, known, index));
    setTotal(rows.length);
  }

  function add(): void {
    const source = template();
    if (!source) return warn('repeater', list, 'data-x-target has no <template> child');
    if (isFull()) return;
    const copy = document.importNode(source.content, true);
    const row = query(copy, ROW) ?? query(copy, '*');
    if (!row) return warn('repeater', list, 'the <template> is empty');

    const index = nextIndex();
    const { placeholder } = options();
    rewriteAttributes(copy, (value) => value.replaceAll(placeholder, String(index)));
    native(list).append(copy);
    // With an id of its own, no morph takes it for one of the server's rows.
    added.set(row, ensureId(row));
    setTotal(index + 1);
    focusFirst([...queryAll(row, FIELDS), ...tabStops(row)]);
    emitChange(list);
  }

  function remove(row: HTMLElement): void {
    if (markerOf(row)) {
      marked.add(identityOf(row));
      setMarked(row, true);
    } else {
      if (!added.delete(row)) removed.unshift([row, parentOf(row) ?? list, row.nextElementSibling]);
      native(row).remove();
      recount();
    }
    emitChange(list);
  }

  function restore(): void {
    const known = patterns();
    const served = new Set(indexesIn(list, known));
    for (const [row, id] of added) {
      if (isConnected(row) && idOf(row) === id) continue;
      // The server has printed this row itself by now.
      const [index] = indexesIn(row, known);
      if (isConnected(row) || index === undefined || served.has(index)) added.delete(row);
      else native(list).append(row);
    }
    for (const row of rowsIn(list)) if (marked.has(identityOf(row))) setMarked(row, true);
    if (added.size > 0) setTotal(nextIndex());
    if (isFocusLost() && contains(list, focused)) focusFirst([focused], { preventScroll: true });
  }

  function forget(): void {
    added.clear();
    marked.clear();
    removed.length = 0;
  }

  function reset(): void {
    const hasMoved = added.size + removed.length > 0;
    for (const row of added.keys()) native(row).remove();
    for (const [row, parent, before] of removed)
      native(parent).insertBefore(row, contains(parent, before) ? before : null);
    for (const row of rowsIn(list)) if (marked.has(identityOf(row))) setMarked(row, false);
    if (hasMoved) recount();
    forget();
  }

  onMorph(list, lifetime, restore);
  on(list, 'focusin', lifetime, ({ target }) => (focused = target));
  // A removal blurs it too, but the morph is heard first.
  on(list, 'focusout', lifetime, () => setTimeout(() => (focused = query(list, ':focus') ?? undefined)));
  return { add, remove, isFull, forget, reset };
});
