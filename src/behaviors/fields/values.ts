// What a form holds, in a shape that can be compared.
import { attributeOf, closest, matches, native, queryEvery } from '../../core/dom.js';
import { controlsOf } from '../../core/forms.js';
import { GENERATED } from '../../core/morph.js';
import { FORGERY_TOKENS } from '../actions/identity.js';

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** The values under each name. A field without a name goes by its place, as `#2`. */
export type Values = Map<string, string[]>;

/** The fields that keep what was printed in them apart from what was entered. */
export const RESETTABLE = 'input:not([type=hidden i]),select,textarea';

const EDITORS = '[contenteditable]:not([contenteditable=false i])';

/** Captchas fill these by themselves. */
const CAPTCHAS = '[name=g-recaptcha-response],[name=h-captcha-response],[name=cf-turnstile-response]';

const NOBODYS_WORK = `button,fieldset,output,object,[type=submit i],[type=button i],[type=reset i],.MenuSearch,${GENERATED},${GENERATED} *,${FORGERY_TOKENS},${CAPTCHAS}`;

/** A form's fields, or those in a dialog that belong to no form. */
function fieldsOf(scope: HTMLElement): HTMLElement[] {
  const all =
    scope instanceof HTMLFormElement
      ? [...controlsOf(scope), ...queryEvery(scope, EDITORS)]
      : queryEvery(scope, `input,select,textarea,${EDITORS}`).filter((one) => closest(one, 'form,dialog') === scope);
  return all.filter((field) => !matches(field, NOBODYS_WORK));
}

/** Not through FormData, whose event the page would take for a submit, and which leaves out what is disabled. */
export function valuesOf(field: HTMLElement): string[] {
  if (field instanceof HTMLSelectElement) return Array.from(field.selectedOptions, (option) => option.value);
  const { type, value, checked, files } = field as Partial<HTMLInputElement>;
  if (type === 'checkbox' || type === 'radio') return checked === true ? [value ?? ''] : [];
  if (files) return Array.from(files, ({ name, size, lastModified }) => `${name} ${size} ${lastModified}`);
  return [String(value ?? field.textContent)];
}

/** What a reset would give. A hidden field or an editor keeps no trace of that, and counts as printed empty. */
function printedValuesOf(field: HTMLElement): string[] {
  if (!matches(field, RESETTABLE)) return [];
  // The browser knows best which option it starts with, and how it tidies a value.
  const copy = field.cloneNode(true) as HTMLElement;
  const form = document.createElement('form');
  form.append(copy);
  native(form).reset();
  return valuesOf(copy);
}

/** Reads the fields for which `asPrinted` says so as the server printed them. Empty values are left out. */
export function readValues(scope: HTMLElement, asPrinted?: (field: HTMLElement, key: string) => boolean): Values {
  const values: Values = new Map();
  let unnamed = 0;
  for (const field of fieldsOf(scope)) {
    const key = attributeOf(field, 'name') ?? `#${unnamed++}`;
    const own = asPrinted?.(field, key) === true ? printedValuesOf(field) : valuesOf(field);
    const all = values.get(key) ?? [];
    for (const value of own) if (value !== '') all.push(value);
    values.set(key, all);
  }
  return values;
}

/** The names whose values differ from `before`. A field that has come since then counts from what was printed in it. */
export function changesSince(before: Values, scope: HTMLElement): string[] {
  const now = readValues(scope);
  const printed = readValues(scope, (_field, key) => !before.has(key));
  const keys = new Set([...before.keys(), ...now.keys()]);
  const textOf = (values: string[] = []): string => JSON.stringify(values);
  return [...keys].filter((key) => textOf(before.get(key) ?? printed.get(key)) !== textOf(now.get(key)));
}
