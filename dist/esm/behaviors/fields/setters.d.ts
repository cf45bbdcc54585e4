import type { Field } from './values.js';
type Follower = (owner: never) => void;
/**
 * Follows a setter with a call, in place of the one given before. Other wrappers go on working: one that `target` has
 * already, as React's, and one that `prototype` gets later. Where the page has frozen `target`, nothing changes.
 */
export declare function afterSetting(target: object, prototype: object, name: string, then: Follower): void;
/** Writes past the field's own wrappers, as typing does. React takes what passes through its own for no change. */
export declare function setValue(field: Field, value: string): void;
/** Writes a value that a person chose, and tells the page as typing does. */
export declare function enterValue(field: Field, value: string): void;
export {};
