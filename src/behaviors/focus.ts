import { queryAll, rootOf } from '../core/dom.js';

export const FIELDS = 'input,select,textarea,[contenteditable]';

/** Whatever might be a tab stop. Whether it is hidden, disabled or inert shows when focusing it fails. */
export const tabStops = (scope: ParentNode): HTMLElement[] =>
  queryAll(scope, `:is(${FIELDS},button,a[href],summary,iframe,[controls],[tabindex]):not([tabindex^="-"])`);

export const focusedNear = (node: Node): HTMLElement | null => rootOf(node).activeElement as HTMLElement | null;

/** Focuses the first candidate that can take the focus, and tells whether one did. */
export const focusFirst = (candidates: (HTMLElement | null | undefined)[]): boolean =>
  candidates.some((element) => {
    element?.focus();
    return element && focusedNear(element) === element;
  });

/** Notes where an element stands. The result focuses the nearest tab stop, even after the element is gone. */
export function rememberPlace(element: Element): () => boolean {
  const root = rootOf(element);
  // A live range moves to the gap that a removed element leaves.
  const place = new Range();
  place.setStart(element, 0);
  return () => {
    const following = tabStops(root).filter((stop) => place.comparePoint(stop, 0) > 0);
    return focusFirst([...following, ...tabStops(root).reverse()]);
  };
}
