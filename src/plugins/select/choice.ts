// Changes to the real select, which is the only record of what is chosen.
import { emitChange } from '../../behaviors/fields/change.js';
import type { Row } from '../../behaviors/lists/list.js';
import { createElement, matches, queryEvery, rootOf } from '../../core/dom.js';
import { unlessPrevented } from '../../core/events.js';
import { onMorph } from '../../core/morph.js';
import { isLocked } from './rows.js';
import { onShared } from './together.js';

/** An option that was created or came from a source. It stays for as long as it is chosen. */
const ADDED = '[data-oriel-added]';

type Choice = Pick<Row, 'value' | 'label' | 'description' | 'image'> & { option?: HTMLOptionElement };

export function findOption(select: HTMLSelectElement, row: Choice): HTMLOptionElement | undefined {
  if (row.option?.isConnected === true) return row.option;
  return Array.from(select.options).find((option) => option.value === row.value);
}

/** The option of each row. Those that the select lacks are added, all at once. */
function ensureOptions(select: HTMLSelectElement, rows: Choice[]): HTMLOptionElement[] {
  const added = new DocumentFragment();
  let byValue: Map<string, HTMLOptionElement> | undefined;
  const options = rows.map(({ option, value, label, description, image }) => {
    if (option?.isConnected === true) return option;
    byValue ??= new Map(Array.from(select.options, (one) => [one.value, one]));
    const attributes = { value, 'data-x-description': description, 'data-x-image': image, 'data-oriel-added': true };
    return byValue.get(value) ?? added.appendChild(createElement('option', attributes, label));
  });
  select.append(added);
  return options;
}

function dropUnchosen(select: HTMLSelectElement): void {
  for (const option of queryEvery(select, `${ADDED}:not(:checked)`)) option.remove();
}

export function isFull(select: HTMLSelectElement, max: number): boolean {
  return select.multiple && max > 0 && select.selectedOptions.length >= max;
}

/** The chosen options that a person may take away. */
export function removableOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  return Array.from(select.selectedOptions).filter((option) => option.value !== '' && !isLocked(option));
}

/** A select has no `readonly` of its own, but templates print it and mean it. */
export function isReadOnly(select: HTMLSelectElement): boolean {
  return matches(select, '[readonly],[aria-readonly=true i]');
}

export function isEditable(select: HTMLSelectElement): boolean {
  return !matches(select, ':disabled') && !isReadOnly(select);
}

/** Each call fires `input` and `change` once, if it changed anything. */
export interface Chooser {
  add(rows: Choice[]): void;
  remove(option: HTMLOptionElement): void;
  clear(): void;
  /** Whether it is firing them now, which tells a person's change from a script's. */
  isFiring(): boolean;
}

export function createChooser(select: HTMLSelectElement, lifetime: AbortSignal): Chooser {
  /** The choices that the server knows nothing of yet. */
  let unsent: Choice[] = [];
  let isFiring = false;

  function finish(): void {
    dropUnchosen(select);
    unsent = Array.from(select.selectedOptions)
      .filter((option) => matches(option, ADDED))
      .map(({ value, label, dataset }) => ({ value, label, description: dataset.xDescription, image: dataset.xImage }));
    isFiring = true;
    emitChange(select);
    isFiring = false;
  }

  function choose(rows: Choice[]): void {
    for (const option of ensureOptions(select, rows)) option.selected = true;
  }

  onMorph(select, lifetime, () => choose(unsent));
  const forget = (event: Event): void => {
    if (event.target !== select.form) return;
    unsent = [];
    const added = event.type === 'reset' ? queryEvery(select, ADDED) : [];
    if (added.length > 0) unlessPrevented(event, () => added.forEach((option) => option.remove()));
  };
  onShared(rootOf(select), ['submit', 'reset'], lifetime, forget);

  return {
    isFiring: () => isFiring,
    add(rows) {
      const chosen = new Set(Array.from(select.selectedOptions, ({ value }) => value));
      const fresh = rows.filter(({ option, value }) => !(option?.selected ?? chosen.has(value)));
      if (fresh.length === 0) return;
      choose(fresh);
      finish();
    },
    remove(option) {
      option.selected = false;
      finish();
    },
    clear() {
      const chosen = removableOptions(select);
      if (chosen.length === 0) return;
      if (select.multiple) {
        for (const option of chosen) option.selected = false;
      } else {
        // Without an empty option, the browser would choose the first as soon as any is removed.
        const empty = Array.from(select.options).find(({ value }) => value === '');
        if (!empty) select.prepend(createElement('option', { value: '', hidden: true, 'data-oriel-added': true }));
        select.selectedIndex = empty?.index ?? 0;
      }
      finish();
    },
  };
}
