/** Finds `#id` (any valid HTML id), a bare id or a selector in the tree that holds `from`. */
export declare const find: (from: Node, reference: string) => HTMLElement | null | undefined;
/** What a trigger says it controls; empty when it names nothing. */
export declare const referenceOf: (trigger: Element) => string;
/** The element that a trigger controls, or a warning. One that names nothing controls its closest `enclosing`. */
export declare const targetOf: (plugin: string, trigger: Element, enclosing?: string) => HTMLElement | null | undefined;
