import { isTab, isUpOrDown } from '../../behaviors/focus/keys.js';
import { inlineStep } from '../../behaviors/lists/navigation.js';
import { createDropdown } from '../../behaviors/lists/dropdown.js';
import { createBack, createPart, createTitle } from '../../behaviors/lists/elements.js';
import type { Row } from '../../behaviors/lists/list.js';
import { format } from '../../behaviors/page/status.js';
import { typeahead } from '../../behaviors/lists/typeahead.js';
import { attributeOf, closest, createElement, onlyIf, setAttributes } from '../../core/dom.js';
import { type EventOf, on, onAbort } from '../../core/events.js';
import { findOption, isFull } from './choice.js';
import { findRows, OptionRow, readRows } from './rows.js';
import type { SelectParts } from './types.js';

export interface SelectList {
  /** Reads the options again. */
  update(): void;
  /** Goes up one level, and tells whether there was one. */
  back(): boolean;
  /** Tells whether the key is used up. */
  handleKey(event: EventOf<'keydown'>): boolean;
}

function createSearch(label: string): HTMLInputElement {
  const search = createElement('input', {
    class: 'MenuSearch',
    role: 'combobox',
    autocomplete: 'off',
    autocapitalize: 'off',
    placeholder: label,
    'aria-label': label,
    'aria-autocomplete': 'list',
    'aria-expanded': true,
  });
  // Searching is no change to the form.
  on(search, ['input', 'change'], undefined, (event) => event.stopPropagation());
  return search;
}

/** Fills the open menu, until `signal` aborts. The focus stays on the trigger or in the search field. */
export function openList(parts: SelectParts, hide: () => void, signal: AbortSignal): SelectList {
  const { select, trigger, menu, chooser } = parts;
  const options = parts.options();
  const hasSearch = options.search || options.create || options.source !== '';
  const search = createSearch(options.searchLabel);
  const heading = createPart('MenuHeader');
  const level: string[] = [];
  let all = readRows(select);
  /** Until the person moves or types, the highlight is only a place to start, and Tab takes nothing. */
  let hasMoved = false;

  const isSelected = (row: Row): boolean =>
    row.kind === 'option' && !row.run && findOption(select, row)?.selected === true;

  menu.append(heading);
  if (hasSearch) menu.append(createPart('MenuHeader', search));
  const dropdown = createDropdown(
    {
      plugin: 'select',
      host: select,
      menu,
      combobox: hasSearch ? search : trigger,
      options,
      highlightsFirst: true,
      blankLabel: options.placeholder === '' ? '-' : options.placeholder,
      levelLabel: options.submenuLabel,
      isSelected,
      placeOf: ({ path }) =>
        options.drilldown ? { way: path.slice(level.length) } : { group: path[0], way: path.slice(1) },
      find(text) {
        const found = findRows(all, level, text, options.drilldown);
        return isFull(select, options.max)
          ? { ...found, notice: format(options.maxLabel, { max: options.max }) }
          : found;
      },
      choose,
    },
    signal,
  );
  const { list, listbox } = dropdown;

  function showLevel(prefer: (row: Row) => boolean): void {
    const title = level.at(-1);
    heading.replaceChildren(...(title === undefined ? [] : [createBack(options.backLabel), createTitle(title)]));
    search.value = '';
    dropdown.search(prefer);
  }

  function showChosen(): void {
    const chosen = new Set(select.selectedOptions);
    showLevel((row) => row instanceof OptionRow && chosen.has(row.option));
  }

  function back(): boolean {
    const left = level.pop();
    if (left !== undefined) showLevel((row) => row.label === left);
    return left !== undefined;
  }

  function choose(row: Row): void {
    if (row.kind === 'level') {
      level.push(row.label);
      showChosen();
    } else if (!select.multiple) {
      hide();
      chooser.set(row, true);
    } else if (isSelected(row) || !isFull(select, options.max)) {
      if (list.enabled.includes(row)) list.highlight(row);
      chooser.set(row, !isSelected(row));
      // The next letter starts a new search.
      search.select();
    }
  }

  function leave(): void {
    const row = list.highlighted;
    if (hasMoved && !select.multiple && row?.kind === 'option' && !row.run) choose(row);
    hide();
  }

  function move(event: EventOf<'keydown'>): boolean {
    const before = list.highlighted;
    // Typeahead sees every key, since the others end its word.
    const typedTo = hasSearch ? undefined : typeahead(event, list.enabled, before, (row) => row.label);
    if (typedTo) list.highlight(typedTo);
    else if (!list.move(event, false)) return false;
    hasMoved = true;
    const row = list.highlighted;
    const extendsChoice = select.multiple && event.shiftKey && isUpOrDown(event) && row !== before;
    if (extendsChoice && row?.kind === 'option') dropdown.choose(row);
    return true;
  }

  function handleKey(event: EventOf<'keydown'>): boolean {
    if (isTab(event) || (event.key === 'ArrowUp' && event.altKey)) {
      leave();
      return !isTab(event);
    }
    if (move(event)) return true;
    const step = search.value === '' ? inlineStep(event) : 0;
    const entersLevel = step > 0 && list.highlighted?.kind === 'level';
    if (event.key === 'Enter' || (event.key === ' ' && !hasSearch) || entersLevel) {
      dropdown.choose(list.highlighted);
      return true;
    }
    return step < 0 && back();
  }

  on(heading, 'click', signal, ({ target }) => {
    if (closest(target, '.MenuBack')) back();
  });
  on(search, 'input', signal, () => {
    hasMoved = true;
    dropdown.search();
  });
  setAttributes(listbox, {
    'aria-multiselectable': onlyIf(select.multiple),
    'aria-label': attributeOf(trigger, 'aria-label'),
    'aria-labelledby': attributeOf(trigger, 'aria-labelledby'),
  });
  setAttributes(trigger, { 'aria-controls': listbox.id });
  onAbort(signal, () => setAttributes(trigger, { 'aria-controls': null }));
  showChosen();
  dropdown.combobox.focus();
  // Once it is placed, the menu may have less room.
  requestAnimationFrame(() => list.highlighted?.element?.scrollIntoView({ block: 'nearest' }));

  return {
    back,
    handleKey,
    update() {
      all = readRows(select);
      setAttributes(listbox, { 'aria-labelledby': attributeOf(trigger, 'aria-labelledby') });
      dropdown.refresh();
    },
  };
}
