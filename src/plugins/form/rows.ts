import { attributeOf } from '../../core/dom.js';
import type { Field } from './fields.js';

/** The list and the index in Django's and WTForms' `talks-4-subject`, and in Rails' and Laravel's `talks[4][subject]`. */
const INDEXED = /^(.+)[-[](\d+)(?:-|]\[)[^\]]/;

/** The row of each field that is in one, as a person counts: from 1, and without those that were removed. */
export function rowNumbersOf(fields: Field[]): Map<Field, number> {
  const lists = new Map<string, Map<string, number>>();
  const numbers = new Map<Field, number>();
  for (const field of fields) {
    const [, list, index] = INDEXED.exec(attributeOf(field.controls[0], 'name') ?? '') ?? [];
    if (list === undefined || index === undefined) continue;
    const rows = lists.get(list) ?? new Map<string, number>();
    const number = rows.get(index) ?? rows.size + 1;
    lists.set(list, rows.set(index, number));
    numbers.set(field, number);
  }
  return numbers;
}
