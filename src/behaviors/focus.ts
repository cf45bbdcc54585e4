import { addAttributes, queryAll, rootOf } from '../core/dom.js';
import { find } from '../core/target.js';

export const FIELDS = 'input,select,textarea,[contenteditable]';

/** Whatever might be a tab stop. Whether it is hidden, disabled or inert shows when focusing it fails. */
export const tabStops = (scope: ParentNode): HTMLElement[] =>
  queryAll(scope, `:is(${FIELDS},button,a,summary,iframe,[controls],[tabindex]):not([tabindex^="-"])`);

export const focusedNear = (node: Node): HTMLElement | null => rootOf(node).activeElement as HTMLElement | null;

/** Focuses the first candidate that can take the focus, and tells whether one did. */
export const focusFirst = (candidates: (HTMLElement | null | undefined)[]): boolean =>
  candidates.some((element) => {
    element?.focus();
    return element && focusedNear(element) === element;
  });

/** Focuses any element, making it focusable if need be. */
export const focusAnyway = (element: HTMLElement): void => {
  if (!focusFirst([element])) addAttributes(element, { tabindex: -1 });
  element.focus();
};

/** Notes where an element stands. The result focuses whatever has its id by then, else the nearest tab stop. */
export const rememberPlace = (element: Element): (() => boolean) => {
  const root = rootOf(element);
  // A live range moves to the gap that a removed element leaves.
  const place = new Range();
  place.setStart(element, 0);
  return () => {
    // Until the next frame, a control that was just hidden would pass for a neighbour that took the focus.
    focusedNear(root)?.blur();
    return focusFirst([
      find(root, element.id),
      ...tabStops(root).filter((stop) => place.comparePoint(stop, 0) > 0),
      ...tabStops(root).reverse(),
    ]);
  };
};
