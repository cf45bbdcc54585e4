// How Oriel lives through a morph. A morph makes the page equal to the server's HTML, which knows nothing of what Oriel
// added. So generated parts are kept out of its way, a lost mark tells that one happened, and the focus is put back.
import {
  attributeOf,
  closest,
  isConnected,
  matches,
  native,
  parentOf,
  type Root,
  setAttributes,
  textOf,
} from './dom.js';
import { CAPTURE, on, onAbort } from './events.js';
import { onPageChange, watch } from './observe.js';

export const GENERATED = '[data-oriel-generated]';

const HELD = 'data-oriel-held';

function siblingAfter(node: Node): Node | null {
  return Reflect.get(Node.prototype, 'nextSibling', node);
}

/** The first sibling after `anchor` that the server knows of. */
function pastGenerated(anchor: Node): Node | null {
  let next = siblingAfter(anchor);
  while (next && matches(next, GENERATED)) next = siblingAfter(next);
  return next;
}

/** Makes `parts` the generated elements after `anchor`. Any other there is a copy from a page cache or a clone. */
export function placeAfter(anchor: Element, ...parts: Element[]): void {
  // Morphs pair old and new nodes by `nextSibling`. One that met a part would remove it, or pair all later nodes wrongly.
  Reflect.defineProperty(anchor, 'nextSibling', { configurable: true, get: () => pastGenerated(anchor) });
  for (let next = native(anchor).nextElementSibling; next && matches(next, GENERATED);) {
    const present = next;
    next = native(present).nextElementSibling;
    if (!parts.includes(present)) native(present).remove();
  }
  let previous = anchor;
  for (const part of parts) {
    setAttributes(part, { 'data-oriel-generated': true });
    if (siblingAfter(previous) !== part) native(previous).after(part);
    previous = part;
  }
}

const morphListeners = new WeakMap<Element, Set<() => void>>();

/** Calls `restore` after a morph has given `element` the server's attributes, until `signal` aborts. */
export function onMorph(element: Element, signal: AbortSignal, restore: () => void): void {
  const listeners = morphListeners.get(element) ?? new Set();
  morphListeners.set(element, listeners.add(restore));
  setAttributes(element, { [HELD]: true });
  watch(element, signal, () => {
    if (attributeOf(element, HELD) !== null) return;
    setAttributes(element, { [HELD]: true });
    for (const listener of [...listeners]) listener();
  });
  onAbort(signal, () => {
    listeners.delete(restore);
    if (listeners.size === 0) setAttributes(element, { [HELD]: null });
  });
}

function servedChildren(parent: Element): Element[] {
  return Array.from(native(parent).children).filter((child) => !matches(child, GENERATED));
}

function outlineOf(element: Element): string {
  return [native(element).localName, attributeOf(element, 'name'), textOf(element)].join();
}

/**
 * Notes where an element stands. The result finds it, or the like of it that a morph has put there: morphs replace an
 * element that has an id on the page and none on the server, as all have that Oriel gave one.
 */
export function rememberElement(element: HTMLElement): () => HTMLElement | null {
  const parent = parentOf(element);
  if (!parent) return () => (isConnected(element) ? element : null);
  const index = servedChildren(parent).indexOf(element);
  const findParent = rememberElement(parent);
  return () => {
    if (isConnected(element)) return element;
    const present = findParent();
    const successor = present && servedChildren(present)[index];
    return successor instanceof HTMLElement && outlineOf(successor) === outlineOf(element) ? successor : null;
  };
}

/** Gives the focus back when a morph takes it from an element that Oriel made or gave an id. */
export function keepFocus(root: Root): void {
  on(
    root,
    'focusin',
    undefined,
    ({ target }) => {
      if (!closest(target, `${GENERATED},[id^=x-]`)) return;
      const find = rememberElement(target);
      const whileFocused = new AbortController();
      // A removal blurs it too, but then the page's change is heard first.
      on(target, 'blur', whileFocused.signal, () => setTimeout(() => whileFocused.abort()));
      onPageChange(root, whileFocused.signal, () => {
        if (root.activeElement === target) return;
        whileFocused.abort();
        queueMicrotask(() => {
          const successor = document.activeElement === document.body ? find() : null;
          if (successor) native(successor).focus({ preventScroll: true });
        });
      });
    },
    CAPTURE,
  );
}
