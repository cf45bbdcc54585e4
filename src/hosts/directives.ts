// What libraries read in the markup, and what they must be told about new markup.
import { matches, native } from '../core/dom.js';
import { withHtmx } from './markup.js';

interface Page {
  htmx?: { process(element: Element): void };
  up?: { hello(element: Element): unknown };
}

/** Whether a control makes a request itself, whatever form it stands in. */
export function sendsItself(control: Element): boolean {
  return matches(control, `${withHtmx('get', 'post', 'put', 'patch', 'delete', 'action')},[up-href]`);
}

/** Has the libraries that watch no mutations look at what Oriel has put into the page. */
export function introduce(element: Element): void {
  (window as Page).htmx?.process(element);
  void (window as Page).up?.hello(element);
}

/** As those of Alpine, Vue and Stimulus, or a declarative shadow root. */
export function isLibrarysTemplate(template: HTMLTemplateElement): boolean {
  const directive = /^(x|v|up|hx)-|^data-x-(if|for|teleport)$|[:#]|-target$|^shadowroot/;
  return template.getAttributeNames().some((name) => directive.test(name));
}

/** Livewire's attributes carry their modifiers in their names, as `wire:model.live`. */
export function hasDirective(element: Element, name: string): boolean {
  return native(element)
    .getAttributeNames()
    .some((attribute) => attribute.split('.')[0] === `wire:${name}`);
}

/** Its value is set by script, and not printed. */
export function isFilledByHost(field: Element): boolean {
  return hasDirective(field, 'model');
}
