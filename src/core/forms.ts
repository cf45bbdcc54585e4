// What the platform says of a form, read past the fields that may hide its members.
import { attributeOf, native } from './dom.js';

export const SUBMITTERS = 'button:not([type=button i],[type=reset i]),[type=submit i],[type=image i]';

/** With those that stand outside it, and belong to it by `form`. */
export function controlsOf(form: HTMLElement): HTMLElement[] {
  return Array.from(native(form as HTMLFormElement).elements) as HTMLElement[];
}

/** A form's `action`, `method` or `target`, which the pressed button may override. */
export function settingOf(name: string, form: HTMLElement, submitter: HTMLElement | null): string {
  return (submitter && attributeOf(submitter, `form${name}`)) ?? attributeOf(form, name) ?? '';
}
