import { type Field } from './fields.js';
/** What Oriel wrote on each control, so that it goes with its error while what the server wrote stays. */
export type Written = Map<HTMLElement, {
    ids: string[];
    isInvalid: boolean;
}>;
export declare function wireField(field: Field, isInvalid: boolean, written: Written, before: Written): void;
/** Servers label one part of a date at most. */
export declare function nameParts(field: Field): void;
