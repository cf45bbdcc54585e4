import { splitTyped } from '../../behaviors/lists/pasted.js';
import { createElement } from '../../core/dom.js';
import { CAPTURE, on } from '../../core/events.js';
import type { OpenList, SelectParts } from './types.js';

export interface SearchField {
  readonly input: HTMLInputElement;
  /** Whether the text is the last thing that the person did: it has led to no choice, and no key has moved on. */
  isFresh: boolean;
}

export function createSearchField(label: string): SearchField {
  const input = createElement('input', {
    class: 'MenuSearch',
    role: 'combobox',
    autocomplete: 'off',
    autocapitalize: 'off',
    placeholder: label,
    'aria-label': label,
    'aria-autocomplete': 'list',
    'aria-expanded': true,
  });
  const field = { input, isFresh: false };
  on(input, 'input', undefined, () => (field.isFresh = true), CAPTURE);
  // Searching is no change to the form.
  on(input, ['input', 'change'], undefined, (event) => event.stopPropagation());
  return field;
}

/** A pasted list is chosen. Any other text is searched for, and so is a list of which no name is known. */
export function takePastedLists({ entry }: SelectParts, { dropdown, search }: OpenList, signal: AbortSignal): void {
  const { input } = search;

  function searchFor(text: string): void {
    if (signal.aborted) return;
    input.value = text.replace(/\s+/g, ' ');
    search.isFresh = text !== '';
    dropdown.search();
  }

  on(input, 'paste', signal, (event) => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    const [ended] = splitTyped(pasted.trim());
    if (ended === '') return;
    event.preventDefault();
    // The field itself would lose the line breaks.
    const text = input.value.slice(0, input.selectionStart ?? 0) + pasted + input.value.slice(input.selectionEnd ?? 0);
    const { rows } = dropdown.found;
    searchFor('');
    entry.take(text, { listed: rows, ifUnknown: () => searchFor(text) });
  });
}
