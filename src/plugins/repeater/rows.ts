import { attributeOf, closest, matches, onlyIf, parentOf, queryEvery, setAttributes } from '../../core/dom.js';

export const ROW = '.RepeaterRow';

/** Django's field, and Rails'. */
const MARKERS = 'input:is([name$=-DELETE],[name=DELETE],[name$="[_destroy]"],[name=_destroy])';

/** Set on a row that was hidden, and on what was disabled along with it. */
export const PAUSED = 'data-oriel-paused';

/** A list's own rows, without those of a list inside one of them. */
export function rowsIn(list: HTMLElement): HTMLElement[] {
  const outer = closest(list, ROW);
  return queryEvery(list, ROW).filter((row) => closest(parentOf(row), ROW) === outer);
}

/** Rails prints a hidden field before a checkbox of the same name, and the last one counts. */
export function markerOf(row: HTMLElement): HTMLInputElement | undefined {
  return queryEvery<HTMLInputElement>(row, MARKERS)
    .filter((marker) => closest(marker, ROW) === row)
    .at(-1);
}

export function isMarked(row: HTMLElement): boolean {
  const marker = markerOf(row);
  if (marker?.type === 'checkbox') return marker.checked;
  return /^(1|true|on)$/i.test(marker?.value ?? '');
}

/**
 * Tells the server to delete a row, or takes that back. Only fields that would block the submit are disabled: the rest
 * post, so that a server which refuses the form prints the row as it was.
 */
export function setMarked(row: HTMLElement, shouldDelete: boolean): void {
  const marker = markerOf(row);
  if (!marker) return;
  if (marker.type === 'checkbox') marker.checked = shouldDelete;
  else if (isMarked(row) !== shouldDelete) marker.value = shouldDelete ? '1' : '';
  // Else a reset would mark a row that shows.
  if (!shouldDelete) setAttributes(marker, { checked: null });
  setAttributes(row, { hidden: onlyIf(shouldDelete), [PAUSED]: onlyIf(shouldDelete) });
  const fields = queryEvery(row, shouldDelete ? ':is(input,select,textarea):invalid' : `[${PAUSED}]`);
  for (const field of fields) {
    setAttributes(field, { disabled: onlyIf(shouldDelete), [PAUSED]: onlyIf(shouldDelete) });
  }
}

/** What the server printed in a row. It tells the same record from another that a morph has put in its place. */
export function identityOf(row: HTMLElement): string {
  // Rails prints the record's id after the row.
  const fields = [...queryEvery(row, '[name]'), row.nextElementSibling].filter((one) => one !== null);
  return fields
    .filter((field) => matches(field, '[name]') && !matches(field, MARKERS))
    .map((field) => [attributeOf(field, 'name'), attributeOf(field, 'value')])
    .join();
}

/** The same, whatever index the row has by now. */
export function likenessOf(row: HTMLElement): string {
  const fields = queryEvery(row, '[name]');
  return fields.map((field) => [attributeOf(field, 'name')?.replace(/\d+/g, ''), attributeOf(field, 'value')]).join();
}
