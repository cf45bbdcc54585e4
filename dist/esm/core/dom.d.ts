export type Root = Document | ShadowRoot;
/** `null` or `undefined` removes an attribute; anything else is written as text. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;
/** Content that people wrote. Nothing in it connects, acts as a trigger or passes for a component's part. */
export declare const IGNORED = "[data-x-ignore] *";
/**
 * The way to the members of any node that may be a form, where a field named `remove` or `id` hides the member of that
 * name. Use the result at once: for a form it is a stand-in, and not equal to it.
 */
export declare function native<Target extends EventTarget>(target: Target): Target;
export declare function rootOf(node: Node): Root;
export declare function parentOf(node: Node): HTMLElement | null;
export declare function isConnected(node: Node | null | undefined): boolean;
export declare function contains(container: Node, node: Node | null | undefined): boolean;
export declare function matches(target: EventTarget | null | undefined, selector: string): boolean;
export declare function closest<E extends Element = HTMLElement>(target: EventTarget | null | undefined, selector: string): E | null;
/** Every match, also in ignored content, which still takes the focus and holds fields. */
export declare function queryEvery<E extends Element = HTMLElement>(scope: ParentNode, selector: string): E[];
export declare function queryAll<E extends Element = HTMLElement>(scope: ParentNode, selector: string): E[];
export declare function query<E extends Element = HTMLElement>(scope: ParentNode, selector: string): E | null;
export declare function textOf(node: Node | null | undefined): string;
export declare function attributeOf(element: Element, name: string): string | null;
/** Writes only what differs, so that connecting an element again wakes no observer. */
export declare function setAttributes(element: Element, attributes: Attributes): void;
/** Adds what is missing and keeps what the author wrote. */
export declare function addAttributes(element: Element, attributes: Attributes): void;
/** The value of an attribute that is either there or not. */
export declare function onlyIf(isPresent: boolean | undefined): true | null;
/** Children given as strings become text, never markup. */
export declare function createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Attributes, ...children: (Node | string)[]): HTMLElementTagNameMap[Tag];
export declare function createPart(className: string, ...children: (Node | string)[]): HTMLElement;
