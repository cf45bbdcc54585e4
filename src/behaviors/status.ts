import { createElement } from '../core/dom.js';

export const STATUS = '.sr-only[role=status]';

/** A live region for screen readers. It must be in the page before its message. */
export const createStatus = (): HTMLElement => createElement('span', { class: 'sr-only', role: 'status' });
