export type Root = Document | ShadowRoot;

/** `null` or `undefined` removes an attribute; anything else is written as text. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

export const rootOf = (node: Node): Root => node.getRootNode() as Root;

export const query = <E extends Element = HTMLElement>(scope: ParentNode, selector: string): E | null =>
  scope.querySelector<E>(selector);

export const queryAll = <E extends Element = HTMLElement>(scope: ParentNode, selector: string): E[] => [
  ...scope.querySelectorAll<E>(selector),
];

/** Writes only what differs, so that connecting an element again wakes no observer. */
export const setAttributes = (element: Element, attributes: Attributes): void => {
  for (const name in attributes) {
    const value = attributes[name];
    if (value == null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, value as string);
  }
};

/** Adds what is missing and keeps what the author wrote. */
export const addAttributes = (element: Element, attributes: Attributes): void => {
  for (const name in attributes) {
    setAttributes(element, { [name]: element.getAttribute(name) ?? attributes[name] });
  }
};

/** Random rather than counted: HTML restored from a cache holds ids from an earlier visit. */
export const ensureId = (element: Element): string => (element.id ||= `x-${Math.random()}`.replace('.', ''));

/** Children given as strings become text, never markup. */
export const createElement = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] => {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
};

/** Puts an id in an element's `aria-describedby`, or takes it out, leaving the other ids alone. */
export const setDescribedBy = (element: Element, id: string, isListed: boolean): void => {
  const ids: string[] = element.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];
  if (ids.includes(id) === isListed) return;
  const next = isListed ? [...ids, id] : ids.filter((other) => other !== id);
  setAttributes(element, { 'aria-describedby': next.join(' ') || null });
};
