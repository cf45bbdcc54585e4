import { addAttributes, matches, queryAll, type Root, setAttributes } from '../core/dom.js';
import type { Delegate, Plugin } from '../core/plugin.js';
import { shared } from '../core/shared.js';
import { findTarget, targetOf } from '../core/target.js';
import { onDismiss } from './dismiss.js';
import type { PopupApi } from './popup.js';
import { onTrigger, setControls, type Triggered } from './triggers.js';

/** The triggers whose popup is open. */
const expanded = shared('expanded', new WeakSet<Element>());

export function setExpanded(trigger: Element, isExpanded: boolean): void {
  if (isExpanded) expanded.add(trigger);
  else expanded.delete(trigger);
  setAttributes(trigger, { 'aria-expanded': isExpanded });
}

function popupOf(trigger: HTMLElement): Element | null {
  const isInvoker = trigger instanceof HTMLButtonElement || trigger instanceof HTMLInputElement;
  return (isInvoker ? trigger.popoverTargetElement : null) ?? findTarget(trigger);
}

export function findTrigger(name: string, root: Root, popup: HTMLElement): HTMLElement | undefined {
  return queryAll(root, `[data-x-toggle=${name}],[popovertarget]`).find((trigger) => popupOf(trigger) === popup);
}

/** A plugin's `connect` entry for its triggers. Observe `aria-expanded`, which a morph may drop. */
export function connectTriggers(name: string, kind: 'menu' | 'dialog'): Plugin['connect'] {
  return {
    [`[data-x-toggle=${name}]`](trigger: HTMLElement) {
      addAttributes(trigger, { 'aria-haspopup': kind });
      setControls(trigger, popupOf(trigger));
      setAttributes(trigger, { 'aria-expanded': expanded.has(trigger) });
    },
  };
}

/** Answers a plugin's toggle and dismiss triggers, and takes over a match of `selector` that was opened natively. */
export function listenToTriggers(delegate: Delegate, popups: Triggered<PopupApi>, selector: string): void {
  const { name } = popups;
  onTrigger(delegate, `[data-x-toggle=${name}]`, (trigger) =>
    popups.getOrCreateInstance(popupOf(trigger) ?? targetOf(name, trigger))?.toggle(trigger),
  );
  onDismiss(delegate, popups, selector);
  delegate('toggle', selector, (popup, event) => {
    if (matches(popup, ':popover-open')) popups.getOrCreateInstance(popup)?.show(event.source as HTMLElement | null);
  });
}
