export declare const TITLE = ".ModalHeader__title";
/** What scrolls between the header and the footer. */
export declare const SCROLLER = ".ModalBody,.ScrollView>*";
/** A modal's own parts, without those of modals nested in it. */
export declare const partsOf: <E extends HTMLElement>(dialog: HTMLElement, selector: string) => E[];
/** Whether an element lies in this dialog, and not in one nested in it. */
export declare const isOwn: (dialog: HTMLElement, element: Element) => boolean;
