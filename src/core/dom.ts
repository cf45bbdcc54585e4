export type Root = Document | ShadowRoot;

/** `null` or `undefined` removes an attribute; anything else is written as text. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Content that people wrote. Nothing in it connects, acts as a trigger or passes for a component's part. */
export const IGNORED = '[data-x-ignore] *';

const pastFields: ProxyHandler<HTMLFormElement> = {
  get(form, key) {
    const member: unknown = Reflect.get(HTMLFormElement.prototype, key, form);
    return typeof member === 'function' ? (member.bind(form) as unknown) : member;
  },
  set: (form, key, value) => Reflect.set(HTMLFormElement.prototype, key, value, form),
};

/**
 * The way to the members of any node that may be a form, where a field named `remove` or `id` hides the member of that
 * name. Use the result at once: for a form it is a stand-in, and not equal to it.
 */
export function native<Target extends EventTarget>(target: Target): Target {
  return target instanceof HTMLFormElement ? new Proxy<Target & HTMLFormElement>(target, pastFields) : target;
}

export function rootOf(node: Node): Root {
  return native(node).getRootNode() as Root;
}

export function parentOf(node: Node): HTMLElement | null {
  return native(node).parentElement;
}

export function isConnected(node: Node | null | undefined): boolean {
  return node != null && native(node).isConnected;
}

export function contains(container: Node, node: Node | null | undefined): boolean {
  return native(container).contains(node ?? null);
}

export function matches(target: EventTarget | null | undefined, selector: string): boolean {
  return target instanceof Element && native(target).matches(selector);
}

export function closest<E extends Element = HTMLElement>(
  target: EventTarget | null | undefined,
  selector: string,
): E | null {
  return target instanceof Element ? native(target).closest<E>(selector) : null;
}

/** Every match, also in ignored content, which still takes the focus and holds fields. */
export function queryEvery<E extends Element = HTMLElement>(scope: ParentNode, selector: string): E[] {
  return Array.from(native(scope).querySelectorAll<E>(selector));
}

export function queryAll<E extends Element = HTMLElement>(scope: ParentNode, selector: string): E[] {
  return queryEvery<E>(scope, selector).filter((element) => !matches(element, IGNORED));
}

export function query<E extends Element = HTMLElement>(scope: ParentNode, selector: string): E | null {
  const first = native(scope).querySelector<E>(selector);
  return matches(first, IGNORED) ? (queryAll<E>(scope, selector)[0] ?? null) : first;
}

export function textOf(node: Node | null | undefined): string {
  return node ? (native(node).textContent ?? '').trim() : '';
}

export function attributeOf(element: Element, name: string): string | null {
  return native(element).getAttribute(name);
}

/** Writes only what differs, so that connecting an element again wakes no observer. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value == null) native(element).removeAttribute(name);
    else if (attributeOf(element, name) !== String(value)) native(element).setAttribute(name, String(value));
  }
}

/** Adds what is missing and keeps what the author wrote. */
export function addAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    if (attributeOf(element, name) === null) setAttributes(element, { [name]: attributes[name] });
  }
}

/** The value of an attribute that is either there or not. */
export function onlyIf(isPresent: boolean | undefined): true | null {
  return isPresent === true ? true : null;
}

/** Children given as strings become text, never markup. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

export function createPart(className: string, ...children: (Node | string)[]): HTMLElement {
  return createElement('div', { class: className }, ...children);
}
