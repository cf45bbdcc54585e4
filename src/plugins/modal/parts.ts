import { queryAll } from '../../core/dom.js';

export const TITLE = '.ModalHeader__title';

/** What scrolls between the header and the footer. */
export const SCROLLER = '.ModalBody,.ScrollView>*';

/** A modal's own parts, without those of modals nested in it. */
export const partsOf = <E extends HTMLElement>(dialog: HTMLElement, selector: string): E[] =>
  queryAll<E>(dialog, selector).filter((part) => isOwn(dialog, part));

/** Whether an element lies in this dialog, and not in one nested in it. */
export const isOwn = (dialog: HTMLElement, element: Element): boolean => element.closest('dialog') === dialog;
