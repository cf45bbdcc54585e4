export declare function idOf(element: Element): string;
export declare function isGeneratedId(id: string): boolean;
/** Random rather than counted: a page may hold copies of Oriel, and HTML from an earlier visit. */
export declare function randomName(): string;
/** The element's id, or a new one. One that was generated for another element, and then cloned, is replaced. */
export declare function ensureId(element: Element): string;
export declare function idsIn(element: Element, attribute: string): string[];
/** Points an attribute at `target`, unless the author's own reference leads somewhere. */
export declare function pointAt(element: Element, attribute: string, target: Element | null | undefined): void;
/** Puts an id in an element's `aria-describedby`, or takes it out, leaving the other ids alone. */
export declare function setDescribedBy(element: Element, id: string, isListed: boolean): void;
