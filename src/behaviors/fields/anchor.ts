// A button that lies on the end of a field. The field is neither wrapped nor moved, so CSS anchors the button to it.
import { parentOf, setAttributes } from '../../core/dom.js';

const names = new WeakMap<Element, string>();

/** Safe to repeat, which puts back what a library has taken out of the field's `style`. See `field-button` in the Sass. */
export function anchorTo(field: HTMLElement, button: HTMLElement): void {
  // Random rather than counted: a page may hold copies of Oriel, and HTML from an earlier visit.
  const name = names.get(field) ?? `--x-${Math.random().toFixed(12).slice(2)}`;
  names.set(field, name);
  field.style.setProperty('anchor-name', name);
  button.style.setProperty('position-anchor', name);
  const parent = parentOf(field);
  if (parent) setAttributes(parent, { 'data-oriel-holds-picker': true });
}
