import { emitChange } from './change.js';
import type { Field } from './values.js';

type Follower = (owner: never) => void;

const followers = new WeakMap<object, Map<string, Follower>>();

/**
 * Follows a setter with a call, in place of the one given before. Other wrappers go on working: one that `target` has
 * already, as React's, and one that `prototype` gets later. Where the page has frozen `target`, nothing changes.
 */
export function afterSetting(target: object, prototype: object, name: string, then: Follower): void {
  const byName = followers.get(target) ?? new Map<string, Follower>();
  const isWrapped = byName.has(name);
  followers.set(target, byName.set(name, then));
  if (isWrapped) return;
  const own = Object.getOwnPropertyDescriptor(target, name);
  const inner = own ? Object.defineProperty({}, name, own) : prototype;
  Reflect.defineProperty(target, name, {
    configurable: true,
    get(): unknown {
      return Reflect.get(inner, name, this);
    },
    set(value: unknown) {
      Reflect.set(inner, name, value, this);
      byName.get(name)?.(this as never);
    },
  });
}

/** Writes past the field's own wrappers, as typing does. React takes what passes through its own for no change. */
export function setValue(field: Field, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
}

/** Writes a value that a person chose, and tells the page as typing does. */
export function enterValue(field: Field, value: string): void {
  setValue(field, value);
  emitChange(field);
}
