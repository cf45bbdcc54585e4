// Removals that cannot be carried out, or that the server turned down.
import { INVALID, MESSAGE, REFUSED, SUMMARY } from '../../behaviors/fields/errors.js';
import { closest, matches, native, parentOf, query, queryAll, queryEvery } from '../../core/dom.js';
import { isMarked, markerOf, ROW } from './rows.js';

/** Oriel's names, and those that Django, Rails and Bootstrap's templates print. */
const FIELD_ERRORS = `${INVALID},${MESSAGE},.errorlist:not(.nonform),.field_with_errors,.is-invalid`;
const GENERAL_ERRORS = `${SUMMARY},.errorlist,#error_explanation,[${REFUSED}]>*`;

/** A marked row has an error, or the form has one that no field which shows accounts for. */
export function isRemovalRefused(row: HTMLElement): boolean {
  if (query(row, FIELD_ERRORS)) return true;
  const form = closest(row, 'form');
  if (!form || !query(form, GENERAL_ERRORS)) return false;
  return queryAll(form, FIELD_ERRORS).every((error) => {
    const around = closest(parentOf(error), ROW);
    return around !== null && isMarked(around);
  });
}

/** The field in which a Django formset counts the rows that it started with. */
export function initialCountOf(counter: HTMLInputElement | undefined): HTMLInputElement | undefined {
  if (!counter?.form || !counter.name.endsWith('TOTAL_FORMS')) return undefined;
  const field = native(counter.form).elements.namedItem(counter.name.replace(/TOTAL_FORMS$/, 'INITIAL_FORMS'));
  return field instanceof HTMLInputElement ? field : undefined;
}

/** A stored record, as its hidden key tells. Without a field to mark, the server would keep it or give its place away. */
export function isStoredForGood(row: HTMLElement, index: number, counter: HTMLInputElement | undefined): boolean {
  const initial = initialCountOf(counter);
  if (!initial?.form || markerOf(row) || index >= Number(initial.value)) return false;
  const prefix = initial.name.replace(/INITIAL_FORMS$/, `${index}-`);
  return queryEvery<HTMLInputElement>(initial.form, `[name^="${CSS.escape(prefix)}"]`).some(
    (field) => matches(field, '[type=hidden i]') && field.value !== '',
  );
}
