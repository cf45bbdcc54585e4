import { attributeOf, rootOf, setAttributes } from './dom.js';

export function idOf(element: Element): string {
  return attributeOf(element, 'id') ?? '';
}

export function isGeneratedId(id: string): boolean {
  return /^x-\d{6}/.test(id);
}

/** Random rather than counted: a page may hold copies of Oriel, and HTML from an earlier visit. */
export function randomName(): string {
  return `x-${Math.random().toFixed(12).slice(2)}`;
}

/** The element's id, or a new one. One that was generated for another element, and then cloned, is replaced. */
export function ensureId(element: Element): string {
  const id = idOf(element);
  const isCopy = isGeneratedId(id) && isTakenByAnother(element, id);
  if (id === '' || isCopy) setAttributes(element, { id: randomName() });
  return idOf(element);
}

function isTakenByAnother(element: Element, id: string): boolean {
  const root: Node = rootOf(element);
  const isInTree = root instanceof Document || root instanceof ShadowRoot;
  return isInTree && root.getElementById(id) !== element;
}

export function idsIn(element: Element, attribute: string): string[] {
  return attributeOf(element, attribute)?.match(/\S+/g) ?? [];
}

/** Points an attribute at `target`, unless the author's own reference leads somewhere. */
export function pointAt(element: Element, attribute: string, target: Element | null | undefined): void {
  const isAuthors = idsIn(element, attribute).some(
    (id) => !isGeneratedId(id) && rootOf(element).getElementById(id) !== null,
  );
  if (target && !isAuthors) setAttributes(element, { [attribute]: ensureId(target) });
}

/** Puts an id in an element's `aria-describedby`, or takes it out, leaving the other ids alone. */
export function setDescribedBy(element: Element, id: string, isListed: boolean): void {
  const ids = idsIn(element, 'aria-describedby');
  if (ids.includes(id) === isListed) return;
  const next = isListed ? [...ids, id] : ids.filter((other) => other !== id);
  setAttributes(element, { 'aria-describedby': next.length > 0 ? next.join(' ') : null });
}
