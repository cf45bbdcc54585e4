import { addAttributes, native, queryEvery, rootOf } from '../../core/dom.js';
import { idOf } from '../../core/ids.js';
import { rememberElement } from '../../core/morph.js';
import { byId } from '../../core/target.js';

export const FIELDS = 'input,select,textarea,[contenteditable]';

/** Whatever might be a tab stop. Whether it is hidden, disabled or inert shows when focusing it fails. */
export function tabStops(scope: ParentNode): HTMLElement[] {
  return queryEvery(scope, `:is(${FIELDS},button,a,summary,iframe,[controls],[tabindex]):not([tabindex^="-"])`);
}

export function focusedNear(node: Node): HTMLElement | null {
  return rootOf(node).activeElement as HTMLElement | null;
}

export function isFocusLost(): boolean {
  return document.activeElement === document.body;
}

/** Focuses the first candidate that can take the focus, and tells whether one did. */
export function focusFirst(candidates: (HTMLElement | null | undefined)[], options?: FocusOptions): boolean {
  for (const element of candidates) {
    if (!element) continue;
    native(element).focus(options);
    if (focusedNear(element) === element) return true;
  }
  return false;
}

/** A group of radios is entered at the one that is checked. */
export function entryOf(field: HTMLElement): HTMLElement {
  if (!(field instanceof HTMLInputElement) || field.type !== 'radio' || field.name === '') return field;
  const checked = queryEvery<HTMLInputElement>(rootOf(field), '[type=radio]:checked:enabled');
  return checked.find(({ name, form }) => name === field.name && form === field.form) ?? field;
}

/** Focuses any element, making it focusable if need be. */
export function focusAnyway(element: HTMLElement): void {
  if (focusFirst([element])) return;
  addAttributes(element, { tabindex: -1 });
  focusFirst([element]);
}

/** Notes where an element stands. The result focuses what has taken its id or place, else the nearest tab stop. */
export function rememberPlace(element: HTMLElement): () => boolean {
  const root = rootOf(element);
  const findSuccessor = rememberElement(element);
  // A live range moves to the gap that a removed element leaves.
  const place = new Range();
  place.setStart(element, 0);
  return () => {
    // Until the next frame, a control that was just hidden would pass for a neighbour that took the focus.
    const focused = focusedNear(root);
    if (focused) native(focused).blur();
    const stops = tabStops(root);
    const later = stops.filter((stop) => place.comparePoint(stop, 0) > 0);
    return focusFirst([byId(root, idOf(element)), findSuccessor(), ...later, ...stops.reverse()]);
  };
}
