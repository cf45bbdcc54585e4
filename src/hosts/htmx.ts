// What htmx 2 and 4 have in common.
import { attributeOf, matches } from '../core/dom.js';
import { controlsOf, SUBMITTERS } from '../core/forms.js';
import { withHtmx } from './markup.js';
import { formAround, submissionOf, submits } from './requests.js';
import type { Leaving, Sending } from './words.js';

/** A request, in the terms that both versions have. */
export interface HtmxRequest {
  source: HTMLElement;
  cause: Event | undefined;
  method: string;
  address: string;
  fields: Pick<FormData, 'has'>;
  target: unknown;
  swap: string;
  isPoll: boolean;
}

export function htmxValueOf(element: Element | null, name: string): string | null {
  return element && (attributeOf(element, `hx-${name}`) ?? attributeOf(element, `data-hx-${name}`));
}

/** A button with a request of its own saves its form if it posts to the form's address, or nothing else could. */
function isSaveButton(button: HTMLElement, form: HTMLFormElement, address: string): boolean {
  const own = [attributeOf(form, 'action'), ...['post', 'put', 'patch'].map((verb) => htmxValueOf(form, verb))];
  if (matches(button, SUBMITTERS) && own.includes(address)) return true;
  const buttons = controlsOf(form).filter((one) => !matches(one, withHtmx('get', 'delete')));
  const submitters = buttons.filter((one) => matches(one, SUBMITTERS));
  const posters = buttons.filter((one) =>
    matches(one, `:is(button,[type=button i]):is(${withHtmx('post', 'put', 'patch')})`),
  );
  const candidates = submitters.length > 0 ? submitters : posters;
  return candidates.length === 1 && candidates[0] === button;
}

export function sendingOf({ source, cause, method, address, isPoll }: HtmxRequest): Sending | undefined {
  const form = formAround(source);
  if (!form) return undefined;
  // A page may prevent the submit, and later trigger an event of its own.
  const followsSubmit = cause?.type === 'submit' || (submits.has(form) && cause instanceof CustomEvent && !isPoll);
  if (source === form && followsSubmit) return submissionOf(form, method);
  const isSafe = /^get$/i.test(method);
  const submitter = !isSafe && matches(source, 'button,[type=submit i],[type=button i]') ? source : null;
  return { form, submitter, isSafe, isSave: submitter !== null && isSaveButton(submitter, form, address) };
}

export function leavingOf({ source, fields, target, swap, isPoll }: HtmxRequest): Leaving {
  const onlyAdds = /^(none|before|after|prepend|append)/i.test(swap.trim());
  const form = formAround(source);
  return {
    regions: onlyAdds || !(target instanceof Node) ? [] : [target],
    takes: form,
    omits: (name) => !fields.has(name),
    isUnprompted: isPoll,
    spares: withHtmx('preserve'),
  };
}

/** Whether an answer's headers send the page elsewhere. */
export function leadsOn(headerOf: (name: string) => string | null): boolean {
  return headerOf('HX-Redirect') !== null || headerOf('HX-Location') !== null || headerOf('HX-Refresh') === 'true';
}
