// What ties a popup to the triggers that open it.
import { queryAll, type Root, setAttributes } from '../../core/dom.js';
import { shared } from '../../core/shared.js';
import { findTarget } from '../../core/target.js';

/** The triggers whose popup is open. */
const expanded = shared('expanded', new WeakSet<Element>());

export function isExpanded(trigger: Element): boolean {
  return expanded.has(trigger);
}

export function setExpanded(trigger: Element, isOpen: boolean): void {
  if (isOpen) expanded.add(trigger);
  else expanded.delete(trigger);
  setAttributes(trigger, { 'aria-expanded': isOpen });
}

export function popupOf(trigger: HTMLElement): Element | null {
  const isInvoker = trigger instanceof HTMLButtonElement || trigger instanceof HTMLInputElement;
  return (isInvoker ? trigger.popoverTargetElement : null) ?? findTarget(trigger);
}

export function findTrigger(name: string, root: Root, popup: HTMLElement): HTMLElement | undefined {
  return queryAll(root, `[data-x-toggle=${name}],[popovertarget]`).find((trigger) => popupOf(trigger) === popup);
}
