import { isTab, isUpOrDown } from '../../behaviors/focus/keys.js';
import { createDropdown } from '../../behaviors/lists/dropdown.js';
import { createBack, createTitle } from '../../behaviors/lists/elements.js';
import { isChoice, type Row } from '../../behaviors/lists/list.js';
import { inlineStep } from '../../behaviors/lists/navigation.js';
import { typeahead } from '../../behaviors/lists/typeahead.js';
import { format } from '../../behaviors/page/format.js';
import { attributeOf, closest, createPart, onlyIf, setAttributes } from '../../core/dom.js';
import { type EventOf, on, onAbort } from '../../core/events.js';
import { addOns } from './add-ons.js';
import { findOption, isFull } from './choice.js';
import { findRows, OptionRow, readRows } from './rows.js';
import { createSearchField, takePastedLists } from './search-field.js';
import type { SelectParts } from './types.js';

export interface SelectList {
  /** Reads the options again. */
  update(): void;
  /** Goes up one level, and tells whether there was one. */
  back(): boolean;
  /** Keeps the search text from becoming a choice as the list closes. */
  discard(): void;
  /** Tells whether the key is used up. */
  handleKey(event: EventOf<'keydown'>): boolean;
}

/** Fills the open menu, until `signal` aborts. The focus stays on the trigger or in the search field. */
export function openList(parts: SelectParts, hide: () => void, signal: AbortSignal): SelectList {
  const { select, trigger, menu, chooser, entry } = parts;
  const options = parts.options();
  const hasSearch = options.search || options.create || options.source !== '';
  const search = createSearchField(options.searchLabel);
  const { input } = search;
  const heading = createPart('MenuHeader');
  const level: string[] = [];
  let all = readRows(select);
  /** Until the person moves or types, the highlight is only a place to start, and Tab takes nothing. */
  let hasMoved = false;
  /** Whether keys have moved the highlight since the last letter. Until then, Enter means the text and not the row. */
  let hasSteered = false;

  const isSelected = (row: Row): boolean => isChoice(row) && findOption(select, row)?.selected === true;

  menu.append(heading);
  if (hasSearch) menu.append(createPart('MenuHeader', input));
  const dropdown = createDropdown(
    {
      plugin: 'select',
      host: select,
      menu,
      combobox: hasSearch ? input : trigger,
      options,
      highlightsFirst: true,
      blankLabel: options.placeholder === '' ? '-' : options.placeholder,
      levelLabel: options.submenuLabel,
      isSelected,
      note: () => entry.note,
      placeOf: ({ path }) =>
        options.drilldown ? { way: path.slice(level.length) } : { group: path[0], way: path.slice(1) },
      find(text) {
        const found = findRows(all, level, text, options.drilldown);
        return isFull(select, options.max)
          ? { ...found, notice: format(options.maxLabel, { max: options.max }, select) }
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
    input.value = '';
    dropdown.search(prefer);
  }

  function showChosen(): void {
    const { selectedIndex } = select;
    showLevel((row) => row instanceof OptionRow && row.index === selectedIndex);
  }

  function back(): boolean {
    const left = level.pop();
    if (left !== undefined) showLevel((row) => row.label === left);
    return left !== undefined;
  }

  function choose(row: Row): void {
    search.isFresh = false;
    if (row.kind === 'level') {
      level.push(row.label);
      showChosen();
    } else if (row.make) {
      entry.takeNew(row);
    } else if (!select.multiple) {
      entry.cancel();
      hide();
      chooser.add([row]);
    } else if (isSelected(row) || !isFull(select, options.max)) {
      if (list.enabled.includes(row)) list.highlight(row);
      const option = findOption(select, row);
      if (option?.selected === true) chooser.remove(option);
      else chooser.add([row]);
    }
    // The next letter starts a new search.
    input.select();
  }

  /** Takes what the text means, once the server has said so. Typing a name never takes its choice away. */
  function accept(): void {
    const row = list.highlighted;
    const text = hasSteered ? '' : input.value.trim();
    if (text === '') return dropdown.choose(row);
    const { rows, isUnanswered = false } = dropdown.found;
    if (!isUnanswered && !row) return;
    search.isFresh = false;
    if (isUnanswered) entry.take(text, { listed: rows, isSearch: true });
    else if (row && !(select.multiple && isSelected(row))) dropdown.choose(row);
    input.select();
    if (options.create && select.multiple && !signal.aborted) showLevel(() => false);
  }

  function leave(): void {
    if (hasMoved && !select.multiple) {
      const row = list.highlighted;
      const isWaiting = dropdown.found.isUnanswered === true && !hasSteered;
      if (isWaiting || (row && isChoice(row))) accept();
    }
    hide();
  }

  function move(event: EventOf<'keydown'>): boolean {
    const before = list.highlighted;
    // Typeahead sees every key, since the others end its word.
    const typedTo = hasSearch ? undefined : typeahead(event, list.enabled, before, (row) => row.label);
    if (typedTo) list.highlight(typedTo);
    else if (!list.move(event, false)) return false;
    hasMoved = true;
    hasSteered = true;
    const row = list.highlighted;
    if (row && isChoice(row)) search.isFresh = false;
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
    const step = input.value === '' ? inlineStep(event) : 0;
    const entersLevel = step > 0 && list.highlighted?.kind === 'level';
    if (event.key === 'Enter' || (event.key === ' ' && !hasSearch) || entersLevel) {
      accept();
      return true;
    }
    return step < 0 && back();
  }

  on(heading, 'click', signal, ({ target }) => {
    if (closest(target, '.MenuBack')) back();
  });
  onAbort(signal, () => (entry.note = ''));
  if (options.create) addOns.create?.(parts, { dropdown, search }, signal);
  if (select.multiple) takePastedLists(parts, { dropdown, search }, signal);
  on(input, 'input', signal, () => {
    hasMoved = true;
    hasSteered = false;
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
    discard: () => (search.isFresh = false),
    handleKey,
    update() {
      all = readRows(select);
      setAttributes(listbox, { 'aria-labelledby': attributeOf(trigger, 'aria-labelledby') });
      dropdown.refresh();
    },
  };
}
