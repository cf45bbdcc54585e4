// Changes to the real select, which is the only record of what is chosen.
import type { Row } from '../../behaviors/lists/list.js';
import { createElement, matches, queryEvery, rootOf } from '../../core/dom.js';
import { CAPTURE, emitChange, on, unlessPrevented } from '../../core/events.js';
import { onMorph } from '../../core/morph.js';
import { OptionRow } from './rows.js';

/** An option that was created or came from a source. It stays for as long as it is chosen. */
const ADDED = '[data-oriel-added]';

type Choice = Pick<Row, 'value' | 'label' | 'description' | 'image'>;

export function findOption(select: HTMLSelectElement, row: Choice): HTMLOptionElement | undefined {
  if (row instanceof OptionRow && row.option.isConnected) return row.option;
  return Array.from(select.options).find((option) => option.value === row.value);
}

function ensureOption(select: HTMLSelectElement, row: Choice): HTMLOptionElement {
  const { value, label, description, image } = row;
  const attributes = { value, 'data-x-description': description, 'data-x-image': image, 'data-oriel-added': true };
  return findOption(select, row) ?? select.appendChild(createElement('option', attributes, label));
}

function dropUnchosen(select: HTMLSelectElement): void {
  for (const option of queryEvery(select, `${ADDED}:not(:checked)`)) option.remove();
}

export function isFull(select: HTMLSelectElement, max: number): boolean {
  return select.multiple && max > 0 && select.selectedOptions.length >= max;
}

export interface Chooser {
  set(row: Choice, isSelected: boolean): void;
  clear(): void;
}

export function createChooser(select: HTMLSelectElement, lifetime: AbortSignal): Chooser {
  /** The choices that the server knows nothing of yet. */
  let unsent: Choice[] = [];

  function finish(): void {
    dropUnchosen(select);
    unsent = Array.from(select.selectedOptions)
      .filter((option) => matches(option, ADDED))
      .map(({ value, label, dataset }) => ({ value, label, description: dataset.xDescription, image: dataset.xImage }));
    emitChange(select);
  }

  onMorph(select, lifetime, () => {
    for (const choice of unsent) ensureOption(select, choice).selected = true;
  });
  const forget = (event: Event): void => {
    if (event.target !== select.form) return;
    unsent = [];
    if (event.type === 'reset')
      unlessPrevented(event, () => queryEvery(select, ADDED).forEach((option) => option.remove()));
  };
  on(rootOf(select), ['submit', 'reset'], lifetime, forget, CAPTURE);

  return {
    set(row, isSelected) {
      if ((findOption(select, row)?.selected ?? false) === isSelected) return;
      ensureOption(select, row).selected = isSelected;
      finish();
    },
    clear() {
      select.selectedIndex = select.multiple ? -1 : Array.from(select.options).findIndex(({ value }) => value === '');
      // Without an empty option, the browser would choose the first as soon as any is removed.
      if (!select.multiple && select.selectedIndex < 0) {
        select.prepend(createElement('option', { value: '', hidden: true, 'data-oriel-added': true }));
        select.selectedIndex = 0;
      }
      finish();
    },
  };
}
