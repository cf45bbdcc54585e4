import { addAttributes, matches, setAttributes } from '../../core/dom.js';
import type { Delegate, Plugin } from '../../core/plugin.js';
import { targetOf } from '../../core/target.js';
import { onTrigger, setControls, type Triggered } from '../actions/triggers.js';
import { onDismiss } from './dismiss.js';
import { isExpanded, popupOf } from './expanded.js';
import type { PopupApi } from './popup.js';

/** A plugin's `connect` entry for its triggers. Observe `aria-expanded`, which a morph may drop. */
export function connectTriggers(name: string, kind: 'menu' | 'dialog'): Plugin['connect'] {
  return {
    [`[data-x-toggle=${name}]`](trigger: HTMLElement) {
      addAttributes(trigger, { 'aria-haspopup': kind });
      setControls(trigger, popupOf(trigger));
      setAttributes(trigger, { 'aria-expanded': isExpanded(trigger) });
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
