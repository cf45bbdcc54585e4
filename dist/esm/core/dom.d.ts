export type Root = Document | ShadowRoot;
/** `null` or `undefined` removes an attribute; anything else is written as text. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;
export declare const rootOf: (node: Node) => Root;
export declare const query: <E extends Element = HTMLElement>(scope: ParentNode, selector: string) => E | null;
export declare const queryAll: <E extends Element = HTMLElement>(scope: ParentNode, selector: string) => E[];
/** Writes only what differs, so that connecting an element again wakes no observer. */
export declare const setAttributes: (element: Element, attributes: Attributes) => void;
/** Adds what is missing and keeps what the author wrote. */
export declare const addAttributes: (element: Element, attributes: Attributes) => void;
/** Random rather than counted: HTML restored from a cache holds ids from an earlier visit. */
export declare const ensureId: (element: Element) => string;
/** Children given as strings become text, never markup. */
export declare const createElement: <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Attributes, ...children: (Node | string)[]) => HTMLElementTagNameMap[Tag];
/** Puts an id in an element's `aria-describedby`, or takes it out, leaving the other ids alone. */
export declare const setDescribedBy: (element: Element, id: string, isListed: boolean) => void;
