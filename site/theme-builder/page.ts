export const byId = <E extends HTMLElement = HTMLElement>(id: string): E => document.getElementById(id) as E;

export const part = (parent: Element, name: string): HTMLElement =>
  parent.querySelector(`[data-part="${name}"]`) as HTMLElement;

/** A copy of a template, with text in the parts that are named. */
export function stamp(id: string, texts: Record<string, string>): HTMLElement {
  const copy = byId<HTMLTemplateElement>(id).content.firstElementChild?.cloneNode(true) as HTMLElement;
  for (const [name, text] of Object.entries(texts)) part(copy, name).textContent = text;
  return copy;
}

export function say(id: string, message: string): void {
  if (byId(id).textContent !== message) byId(id).textContent = message;
}
