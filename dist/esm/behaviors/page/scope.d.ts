/** The class of the scoped build that styles `element`. Sass can rename it, so the stylesheet tells. */
export declare function scopeClassAt(element: Element): string;
