import { shared } from '../../core/shared.js';

/** The fields that the loader saw edited while the guards were still on their way. */
export const earlyEdits = shared('early edits', new WeakSet<EventTarget>());

/** What guarded forms' fields held when the person first acted. An editor writes to its field without an event. */
export const earlyValues = shared('early values', new WeakMap<Element, unknown>());

export function wasEditedEarly(field: Element): boolean {
  const { value } = field as HTMLInputElement;
  return earlyEdits.has(field) || (earlyValues.get(field) ?? value) !== value;
}
