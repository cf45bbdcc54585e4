import { closest, createElement, native, query } from '../../core/dom.js';
import { scopeClassAt } from './scope.js';

export const STATUS = '.sr-only[role=status]';

/** The head start that a new live region needs before a screen reader hears its changes, in milliseconds. */
export const REGION_DELAY = 100;

/** A live region for screen readers. It must be in the page before its message. */
export function createStatus(): HTMLElement {
  return createElement('span', { class: 'sr-only', role: 'status', 'data-oriel-generated': true });
}

/**
 * Says something to screen readers, from a place that is not inert while `near` is in use.
 * Messages that come within `REGION_DELAY` of each other are said together, so that none is lost.
 */
export function announce(near: Element, message: string): void {
  const home = closest(near, `dialog[open],body,.${scopeClassAt(near)}`) ?? document.body;
  const status = query(home, `:scope>${STATUS}[data-oriel-announcer]`) ?? native(home).appendChild(createStatus());
  status.setAttribute('data-oriel-announcer', '');
  status.replaceChildren();
  setTimeout(() => status.append(`${message} `), REGION_DELAY);
}
