import type { Field } from './fields.js';
/** The row of each field that is in one, as a person counts: from 1, and without those that were removed. */
export declare function rowNumbersOf(fields: Field[]): Map<Field, number>;
