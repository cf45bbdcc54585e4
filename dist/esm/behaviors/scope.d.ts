/** The class of the scoped build that styles `element`. Sass can rename it, so the stylesheet tells. */
export declare const scopeClassAt: (element: Element) => string;
