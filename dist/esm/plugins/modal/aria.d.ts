export declare const TRIGGERS = "[data-x-toggle=modal],[command=show-modal]";
/** A modal's own parts, without those of modals nested in it. */
export declare const partsOf: <E extends HTMLElement>(dialog: HTMLElement, selector: string) => E[];
export declare function wireTrigger(trigger: HTMLElement): void;
export declare const wireTriggers: (root: ParentNode) => void;
/** Points at the title and description, unless the author's own reference leads somewhere. */
export declare function wireDialog(dialog: HTMLElement): void;
