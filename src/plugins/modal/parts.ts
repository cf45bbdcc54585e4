import { INVALID, SUMMARY } from '../../behaviors/fields/errors.js';
import { closest, queryAll } from '../../core/dom.js';

export const TRIGGERS = '[data-x-toggle=modal],[data-x-dismiss=modal],[commandfor]';

export const TITLE = '.ModalHeader__title';

/** What scrolls between the header and the footer. */
export const SCROLLER = '.ModalBody,.ScrollView>*';

/** The errors that can take the focus. */
export const ERRORS = `${SUMMARY},${INVALID}`;

/** Whether an element lies in this dialog, and not in one nested in it. */
export function isOwn(dialog: HTMLElement, element: Element): boolean {
  return closest(element, 'dialog') === dialog;
}

/** A modal's own parts, without those of modals nested in it. */
export function partsOf<E extends HTMLElement>(dialog: HTMLElement, selector: string): E[] {
  return queryAll<E>(dialog, selector).filter((part) => isOwn(dialog, part));
}
