import { isTab } from '../../behaviors/keys.js';
import { inlineStep, itemForKey } from '../../behaviors/list-navigation.js';
import { fold, typeahead } from '../../behaviors/typeahead.js';
import { createElement, ensureId, setAttributes } from '../../core/dom.js';
import { type EventOf, on, onAbort } from '../../core/events.js';
import { createBack, createPart, createTitle } from '../menu/elements.js';
import { reportResults } from '../menu/results.js';
import type { SelectOptions } from './options.js';
import { readRows, type Row, rowsToList } from './rows.js';
import { drawWindow, reachOf } from './window.js';

export interface List {
  /** Reads the options again. */
  update(): void;
  /** Goes up one level, and tells whether there was one. */
  back(): unknown;
  /** Tells whether the key is used up. */
  handleKey(event: EventOf<'keydown'>): unknown;
}

/** Fills the open menu, until `signal` aborts. The focus stays on the trigger or in the search field. */
export const createList = (
  select: HTMLSelectElement,
  trigger: HTMLElement,
  menu: HTMLElement,
  options: SelectOptions,
  hide: () => void,
  signal: AbortSignal,
): List => {
  const listbox = createElement('div', {
    class: 'MenuContent',
    role: 'listbox',
    tabindex: -1,
    'aria-multiselectable': select.multiple || null,
    'aria-label': trigger.getAttribute('aria-label'),
    'aria-labelledby': trigger.getAttribute('aria-labelledby'),
  });
  const search = createElement('input', {
    class: 'MenuSearch',
    role: 'combobox',
    autocomplete: 'off',
    placeholder: options.searchLabel,
    'aria-label': options.searchLabel,
    'aria-autocomplete': 'list',
    'aria-expanded': true,
    'aria-controls': ensureId(listbox),
  });
  const heading = createPart('MenuHeader');
  const combobox = options.search ? search : trigger;
  const reach = reachOf(menu);
  const level: string[] = [];
  let all = readRows(select);
  let rows: Row[];
  let enabled: Row[];
  let highlighted: Row | undefined;

  const draw = (
    middle = ((listbox.scrollTop + listbox.clientHeight / 2) / listbox.scrollHeight) * rows.length,
  ): void => {
    drawWindow(listbox, rows, middle, reach, highlighted, level.length, options);
    const element = highlighted?.element;
    setAttributes(combobox, { 'aria-activedescendant': element?.isConnected ? ensureId(element) : null });
  };
  const highlight = (row = highlighted): void => {
    highlighted = row;
    draw(rows.indexOf(row as Row));
    row?.element?.scrollIntoView({ block: 'nearest' });
  };
  /** Lists the rows anew, and highlights the first that is `preferred`, else the very first. */
  const list = (preferred?: (row: Row) => unknown): void => {
    const wanted = fold(search.value);
    rows = rowsToList(all, level, wanted, options.drilldown);
    enabled = rows.filter((row) => !row.disabled);
    highlighted = (preferred && enabled.find(preferred)) ?? enabled[0];
    reportResults(menu, enabled.length, wanted && options.resultsLabel);
  };
  const enter = (preferred = (row: Row): unknown => row.option?.selected): void => {
    const title = level.at(-1);
    heading.replaceChildren(...(title ? [createBack(options.backLabel), createTitle(title)] : []));
    search.value = '';
    list(preferred);
    highlight();
  };
  const back = (): unknown => {
    const left = level.pop();
    if (left) enter((row) => row.label === left);
    return left;
  };
  const choose = (row?: Row): void => {
    if (!row) return;
    const { option } = row;
    if (!option) {
      level.push(row.label);
      return enter();
    }
    highlighted = row;
    if (!select.multiple) hide();
    if (option.selected && !select.multiple) return;
    option.selected = !option.selected;
    for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  };

  const handleKey: List['handleKey'] = (event) => {
    const { key } = event;
    const step = search.value ? 0 : inlineStep(event);
    // Typeahead sees every key, since the others end its word.
    const next =
      (!options.search && typeahead(event, enabled, highlighted, (row) => row.label)) ||
      (!(options.search && /Home|End/.test(key)) && itemForKey(event, enabled, highlighted, 'vertical', false));
    if (isTab(event) || (key === 'ArrowUp' && event.altKey)) {
      if (!select.multiple && highlighted?.option) choose(highlighted);
      hide();
      return !isTab(event);
    }
    if (next) {
      if (select.multiple && event.shiftKey && /Arrow/.test(key) && next.option && next !== highlighted) choose(next);
      highlight(next);
    } else if (key === 'Enter' || (key === ' ' && !options.search) || (step > 0 && !highlighted?.option)) {
      choose(highlighted);
    } else return step < 0 && back();
    return true;
  };

  on(listbox, 'scroll', signal, () => draw());
  on(menu, 'mousedown', signal, (event) => event.target === search || event.preventDefault());
  on(menu, 'click', signal, (event) => {
    // A label around the select would pass the click on to it.
    event.preventDefault();
    if (event.target.matches('.MenuBack')) back();
    else choose(enabled.find((row) => row.element === event.target));
  });
  // Searching is no change to the form.
  search.oninput = search.onchange = (event) => event.stopPropagation();
  on(search, 'input', signal, () => {
    list();
    highlight();
  });
  onAbort(signal, () => {
    setAttributes(trigger, { 'aria-controls': null, 'aria-activedescendant': null });
    menu.replaceChildren();
    menu.remove();
  });

  setAttributes(trigger, { 'aria-controls': listbox.id });
  menu.append(
    heading,
    options.search ? createPart('MenuHeader', search) : '',
    listbox,
    createPart('MenuEmpty', options.emptyLabel),
  );
  enter();
  combobox.focus();
  // Once it is placed, the menu may have less room.
  requestAnimationFrame(() => highlighted?.element?.scrollIntoView({ block: 'nearest' }));

  const update = (): void => {
    const { option, label } = highlighted ?? {};
    all = readRows(select);
    list((row) => row.label === label && row.option?.value === option?.value);
    draw();
  };
  return { update, back, handleKey };
};
