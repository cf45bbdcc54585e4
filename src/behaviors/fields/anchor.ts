// A button that lies on the end of a field. The field is neither wrapped nor moved, so CSS anchors the button to it.
// Anchors double the time that a form takes to lay out, so a field that fills its row does without.
import { isConnected, matches, parentOf, setAttributes } from '../../core/dom.js';
import { randomName } from '../../core/ids.js';

/** How far the button stands from the field's edges, in pixels. */
const INSET = 4;

const names = new WeakMap<Node, string>();

/** By the field, and by the row around it. */
const unanchored = new WeakMap<Element, [field: HTMLElement, button: HTMLElement]>();

let styleObserver: MutationObserver | undefined;
let sizeObserver: ResizeObserver | undefined;

function restoreName(field: Node): void {
  const { style } = field as HTMLElement;
  const name = names.get(field) ?? '';
  if (style.getPropertyValue('anchor-name') !== name) style.setProperty('anchor-name', name);
}

function anchor(field: HTMLElement, button: HTMLElement): void {
  const name = names.get(field) ?? `--${randomName()}`;
  names.set(field, name);
  restoreName(field);
  button.style.setProperty('position-anchor', name);
  // Libraries rewrite `style`, which the core does not observe.
  styleObserver ??= new MutationObserver((records) => records.forEach(({ target }) => restoreName(target)));
  styleObserver.observe(field, { attributeFilter: ['style'] });
}

function isAstray([field, button]: [HTMLElement, HTMLElement]): boolean {
  if (field.offsetWidth === 0 || button.offsetWidth === 0) return false;
  const left = button.offsetLeft - field.offsetLeft;
  const right = field.offsetWidth - button.offsetWidth - left;
  const top = button.offsetTop - field.offsetTop;
  const bottom = field.offsetHeight - button.offsetHeight - top;
  return [Math.min(left, right), top, bottom].some((distance) => Math.abs(distance - INSET) > 1);
}

/** Runs between layout and painting. All is measured before anything is changed. */
function anchorAstray(entries: ResizeObserverEntry[], observer: ResizeObserver): void {
  const pairs = new Set(entries.map(({ target }) => unanchored.get(target)));
  for (const pair of [...pairs].filter((one) => one !== undefined).filter(isAstray)) anchor(...pair);
  for (const { target } of entries) {
    if (!isConnected(target)) observer.unobserve(target);
  }
}

/** Safe to repeat. The Sass mixin `field-button` does the placing. */
export function anchorTo(field: HTMLElement, button: HTMLElement): void {
  const parent = parentOf(field);
  if (!parent) return;
  setAttributes(parent, { 'data-oriel-holds-picker': true });
  const isTaken = (unanchored.get(parent)?.[0] ?? field) !== field;
  if (names.has(field) || isTaken || !matches(parent, '.Field,p,div,li')) return anchor(field, button);
  const pair: [HTMLElement, HTMLElement] = [field, button];
  sizeObserver ??= new ResizeObserver(anchorAstray);
  for (const box of [field, parent]) {
    unanchored.set(box, pair);
    sizeObserver.observe(box);
  }
}
