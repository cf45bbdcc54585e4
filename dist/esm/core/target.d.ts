/** Looks in the tree that holds `from`. Ignored content cannot stand in for an element by taking its id. */
export declare function byId(from: Node, id: string): HTMLElement | null;
/** The place that an address leads to. A fragment is only ever an id, and may lead into any content. */
export declare function byFragment(from: Node, address: string): HTMLElement | null;
/** For Oriel's own attributes and calls, which take `#id` (any valid HTML id), a bare id or a selector. */
export declare function byReference(from: Node, reference: string): HTMLElement | null;
/** The element that a trigger says it controls. */
export declare function findTarget(trigger: Element): HTMLElement | null;
/** The same, or a warning. A trigger without `data-x-target` controls its closest `enclosing`, if there is one. */
export declare function targetOf(plugin: string, trigger: Element, enclosing?: string): HTMLElement | null;
