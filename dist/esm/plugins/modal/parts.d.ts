export declare const TRIGGERS = "[data-x-toggle=modal],[data-x-dismiss=modal],[commandfor]";
export declare const TITLE = ".ModalHeader__title";
/** What scrolls between the header and the footer. */
export declare const SCROLLER = ".ModalBody,.ScrollView>*";
/** The errors that can take the focus. */
export declare const ERRORS = ".ErrorSummary:not([hidden]),[aria-invalid=true i]";
/** Whether an element lies in this dialog, and not in one nested in it. */
export declare function isOwn(dialog: HTMLElement, element: Element): boolean;
/** A modal's own parts, without those of modals nested in it. */
export declare function partsOf<E extends HTMLElement>(dialog: HTMLElement, selector: string): E[];
