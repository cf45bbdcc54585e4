/** Frameworks print these anew in every response. */
export declare const FORGERY_TOKENS = "[name=authenticity_token],[name=csrfmiddlewaretoken],[name=_token],[name=_csrf],[name=_csrf_token],[name=csrf_token],[name=__RequestVerificationToken]";
export declare function attributesOf(element: Element | null | undefined): string[];
/** The row that an element belongs to, where a script or a library may look for what to act on. */
export declare function rowOf(element: Element): HTMLElement | null;
/** An element's own attributes, with those of its row and the values that a library would add. */
export declare function identityOf(element: Element): string[][];
