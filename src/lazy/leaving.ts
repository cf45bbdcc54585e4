// Stands in for the leave guard until its pack has come.
import { native, queryAll } from '../core/dom.js';
import { CAPTURE, on } from '../core/events.js';
import { isAwaited } from './discover.js';

/** The forms whose submit has gone ahead. */
export const sentForms = new WeakSet<Element>();

const touched = new WeakSet<Element>();

/** Text may have been typed before any script ran. */
function looksEdited(form: HTMLFormElement): boolean {
  const texts = queryAll<HTMLInputElement>(form, ':is(input,textarea):read-write');
  return touched.has(form) || texts.some(({ value, defaultValue }) => value !== defaultValue);
}

/** Whether leaving may lose something that the guard is not there to ask about. `saved` is the form being sent. */
export function hasUnguardedWork(saved?: Element): boolean {
  if (!isAwaited('form')) return false;
  const guarded = queryAll<HTMLFormElement>(document, 'form[data-x-confirm-leave]');
  return guarded.some((form) => form !== saved && !sentForms.has(form) && looksEdited(form));
}

function noteEdit({ target }: Event): void {
  const { form } = native(target as HTMLInputElement);
  if (form) touched.add(form);
}

function askBeforeUnloading(event: BeforeUnloadEvent): void {
  if (!hasUnguardedWork()) return;
  event.preventDefault();
  // Chrome asks without this only from version 119.
  Reflect.set(event, 'returnValue', true);
}

export function guardUnloading(): void {
  on(window, 'input', undefined, noteEdit, CAPTURE);
  on(window, 'beforeunload', undefined, askBeforeUnloading);
}
