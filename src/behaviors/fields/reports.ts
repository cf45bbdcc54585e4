// `invalid` fires alike for a submit, for `reportValidity()` and for `checkValidity()`, and only the last must stay
// silent. Nothing on the event tells them apart, so that method is wrapped.
import { matches } from '../../core/dom.js';
import { controlsOf } from '../../core/forms.js';
import { shared } from '../../core/shared.js';

const checks = shared('checks', { areWrapped: false, running: 0 });

function wrapChecks(): void {
  checks.areWrapped = true;
  for (const { prototype } of [HTMLFormElement, HTMLInputElement, HTMLSelectElement, HTMLTextAreaElement]) {
    const check = prototype.checkValidity;
    // Where the page has frozen the prototype, this leaves things as they are.
    Reflect.set(prototype, 'checkValidity', function checkValidity(this: Element): boolean {
      checks.running++;
      try {
        return check.call(this);
      } finally {
        checks.running--;
      }
    });
  }
}

/** Makes a handler of `invalid` run only when the person is to be told. */
export function whenReported<Given extends unknown[]>(handler: (...given: Given) => void): (...given: Given) => void {
  if (!checks.areWrapped) wrapChecks();
  return (...given) => {
    if (checks.running === 0) handler(...given);
  };
}

/** The browser reports only this one of a form's fields, and must be able to focus it. */
export function isFirstInvalid(field: HTMLElement): boolean {
  const { form } = field as HTMLInputElement;
  return (form ? controlsOf(form) : [field]).find((other) => matches(other, ':invalid:not(fieldset)')) === field;
}
