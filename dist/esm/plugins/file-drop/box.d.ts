export declare const BOXES = ".FileDrop";
export declare const BARE_INPUTS = "input[type=file][data-x-toggle=fileDrop]:not(.FileDrop *)";
export declare const OWN_BOXES = ".FileDrop:not([data-oriel-generated])";
export declare const HOSTS = ".FileDrop:not([data-oriel-generated]),input[type=file][data-x-toggle=fileDrop]:not(.FileDrop *)";
export declare function inputOf(host: Element | null): HTMLInputElement | null;
/** From a box, or from anything in it. */
export declare function hostOf(element: Element): Element | null;
/** The input stays the one control for keys and screen readers. */
export declare function createBox(input: HTMLInputElement): {
    element: HTMLElement;
    prompt: HTMLElement;
};
