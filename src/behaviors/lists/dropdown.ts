// The list that opens under a Select or an Autocomplete.
import { closest, createElement, createPart, setAttributes } from '../../core/dom.js';
import { on, onAbort } from '../../core/events.js';
import { ensureId } from '../../core/ids.js';
import { type Options, words } from '../../core/options.js';
import { shared } from '../../core/shared.js';
import { positionSchema } from '../overlays/position.js';
import { reportResults, setStatus } from './elements.js';
import { createList, isEnabled, type List, type Row } from './list.js';
import { createWindow, type RowLook } from './window.js';

export const dropdownSchema = {
  ...positionSchema,
  resultsLabel: words('Results: {count}'),
  emptyLabel: words('Nothing found'),
};

/** What a dropdown lists for a search text. */
export interface Found {
  rows: Row[];
  /** The row to highlight, when that is not the first. */
  best?: Row;
  /** Stands under the rows in place of the count, as "Loading". While there is one, the rows may not be all. */
  notice?: string;
  /** Whether the server has yet to answer this text, so that the rows are no grounds for a choice. */
  isUnanswered?: boolean;
}

export interface DropdownParts extends RowLook {
  plugin: 'select' | 'autocomplete';
  /** The real control. */
  host: HTMLElement;
  menu: HTMLElement;
  combobox: HTMLElement;
  options: Options<typeof dropdownSchema>;
  find: (text: string) => Found;
  choose: (row: Row) => void;
  /** What the control has to say, ahead of any notice of the search. */
  note?: () => string;
  /** Whether a row is highlighted before any key moves there. */
  highlightsFirst: boolean;
}

export interface Dropdown extends Pick<DropdownParts, 'plugin' | 'host' | 'combobox'> {
  readonly listbox: HTMLElement;
  readonly list: List;
  /** What it lists at present. */
  found: Found;
  /** Each turns what the ones before it found into more. Add-ons put theirs here. */
  readonly finders: { source?: (text: string, found: Found) => Found; create?: (text: string, found: Found) => Found };
  /** Lists what the search text finds, from the top. `prefer` names a row to start on. */
  search(prefer?: (row: Row) => boolean): void;
  /** Lists it again, leaving the highlight and the scroll position where they are. */
  refresh(): void;
  choose(row: Row | undefined): void;
}

/** Each runs as a dropdown opens. */
export const dropdownAddOns = shared(
  'dropdown add-ons',
  new Map<string, (dropdown: Dropdown, signal: AbortSignal) => void>(),
);

export function createDropdownMenu(modifier = ''): HTMLElement {
  return createElement('div', { class: `Menu Menu--select ${modifier}`.trim(), popover: 'manual' });
}

function withTitles(rows: Row[], look: RowLook): Row[] {
  if (rows.every((row) => row.path.length === 0)) return rows;
  const groups = rows.map((row) => look.placeOf(row).group);
  return rows.flatMap((row, index): Row[] => {
    const label = groups[index];
    const isFirst = label !== undefined && label !== groups[index - 1];
    return isFirst ? [{ kind: 'title', label, value: '', path: row.path }, row] : [row];
  });
}

/** Fills the open menu, until `signal` aborts. */
export function createDropdown(parts: DropdownParts, signal: AbortSignal): Dropdown {
  const { plugin, host, menu, combobox, options } = parts;
  const listbox = createElement('div', { class: 'MenuContent', role: 'listbox', tabindex: -1 });
  const noticeLine = createPart('MenuNotice');
  const list = createList(listbox, combobox, createWindow(menu, listbox, parts));
  const finders: Dropdown['finders'] = {};

  function show(prefer: (row: Row) => boolean, shouldScroll: boolean): void {
    const text = combobox instanceof HTMLInputElement ? combobox.value.trim() : '';
    let found = parts.find(text);
    for (const finder of [finders.source, finders.create]) found = finder?.(text, found) ?? found;
    dropdown.found = found;
    const { rows, best } = found;
    const notice = [parts.note?.() ?? '', found.notice ?? ''].filter((line) => line !== '').join('\n');
    const pick = (enabled: Row[]): Row | undefined =>
      enabled.find(prefer) ?? (parts.highlightsFirst ? (best ?? enabled[0]) : undefined);
    if (noticeLine.textContent !== notice) noticeLine.textContent = notice;
    if (notice === '') {
      // Until there is a search, all that matters is whether there are any.
      const count = text === '' ? Number(rows.some(isEnabled)) : rows.filter(isEnabled).length;
      reportResults(menu, count, options.resultsLabel, text !== '');
    } else {
      menu.classList.remove('is-empty');
      setStatus(menu, notice);
    }
    // Last, as it may lay the menu out.
    list.show(withTitles(rows, parts), pick, shouldScroll);
  }

  function choose(row: Row | undefined): void {
    if (row?.run) row.run();
    else if (row) parts.choose(row);
  }

  on(listbox, 'scroll', signal, () => list.redraw());
  on(menu, 'mousedown', signal, (event) => {
    if (event.target !== combobox) event.preventDefault();
  });
  on(menu, 'click', signal, (event) => {
    // A label around the control would pass the click on to it.
    event.preventDefault();
    const element = closest(event.target, '[role=option]');
    if (element) choose(list.enabled.find((row) => row.element === element));
  });
  onAbort(signal, () => {
    setAttributes(combobox, { 'aria-controls': null, 'aria-activedescendant': null });
    menu.replaceChildren();
    menu.remove();
  });
  menu.append(listbox, noticeLine, createPart('MenuEmpty', options.emptyLabel));
  setAttributes(combobox, { 'aria-controls': ensureId(listbox) });

  const dropdown: Dropdown = {
    plugin,
    host,
    combobox,
    listbox,
    list,
    found: { rows: [] },
    finders,
    choose,
    search: (prefer = () => false) => show(prefer, true),
    refresh() {
      const before = list.highlighted;
      show((row) => row.value === before?.value && row.label === before.label, false);
    },
  };
  for (const addOn of dropdownAddOns.values()) addOn(dropdown, signal);
  return dropdown;
}
