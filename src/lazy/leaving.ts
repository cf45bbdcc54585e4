// Stands in for the leave guard until its pack has come.
import { earlyEdits, earlyValues, wasEditedEarly } from '../behaviors/fields/early-edits.js';
import { matches, queryAll } from '../core/dom.js';
import { askBeforeUnload, CAPTURE, type EventOf, on } from '../core/events.js';
import { controlsOf } from '../core/forms.js';
import { isAwaited } from './discover.js';

/** The forms whose submit has gone ahead. */
export const sentForms = new WeakSet<Element>();

function unguardedForms(): HTMLFormElement[] {
  return isAwaited('form') ? queryAll(document, 'form[data-x-confirm-leave]') : [];
}

function fieldsOf(form: HTMLFormElement): HTMLInputElement[] {
  return controlsOf(form) as HTMLInputElement[];
}

/** Text may have been typed before any script ran. */
function looksEdited(field: HTMLInputElement): boolean {
  return wasEditedEarly(field) || (matches(field, ':read-write') && field.value !== field.defaultValue);
}

/** Whether leaving may lose something that the guard is not there to ask about. `saved` is the form being sent. */
export function hasUnguardedWork(saved?: Element): boolean {
  return unguardedForms().some((form) => form !== saved && !sentForms.has(form) && fieldsOf(form).some(looksEdited));
}

function noteEdit({ target }: EventOf<'input'>): void {
  if (!isAwaited('form') && !isAwaited('confirm')) return;
  // Checking a radio button unchecks another.
  const group = matches(target, '[type=radio i]') ? document.getElementsByName((target as HTMLInputElement).name) : [];
  for (const field of [target, ...group]) earlyEdits.add(field);
}

function noteValues(): void {
  for (const field of unguardedForms().flatMap(fieldsOf)) {
    if (!earlyValues.has(field)) earlyValues.set(field, field.value);
  }
}

export function guardUnloading(): void {
  // The window loses the focus to an editor in a frame.
  on(window, ['pointerdown', 'keydown', 'blur'], undefined, noteValues, CAPTURE);
  on(window, 'input', undefined, noteEdit, CAPTURE);
  on(window, 'beforeunload', undefined, (event) => {
    if (hasUnguardedWork()) askBeforeUnload(event);
  });
}
