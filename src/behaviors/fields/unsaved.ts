// Unsaved work: a form's values differ from those that the server last accepted or printed as saved.
import { attributeOf, closest, contains, matches, queryAll, type Root, rootOf } from '../../core/dom.js';
import { CAPTURE, on, onAbort, unlessPrevented } from '../../core/events.js';
import { defineInstances } from '../../core/instances.js';
import { onMorph } from '../../core/morph.js';
import { mayRestoreFields, onAct } from '../../hosts/browser.js';
import { isFilledByHost } from '../../hosts/directives.js';
import { hear } from '../../hosts/index.js';
import { isSaved } from '../../hosts/requests.js';
import type { Answer, Leaving, Sending } from '../../hosts/words.js';
import { drafts, takeDraftFor } from './drafts.js';
import { wasEditedEarly } from './early-edits.js';
import { INVALID, MESSAGE, REFUSED, SUMMARY } from './errors.js';
import { changesSince, readValues, RESETTABLE, type Values } from './values.js';

/** The children of a refused form stand for the errors that have no mark of their own. */
const ERRORS = `${SUMMARY},${INVALID},${MESSAGE},[${REFUSED}]>*`;

export interface Work {
  /** The names of the fields that differ from what is saved. */
  changes(): string[];
  isUnsaved(): boolean;
  /** Takes the present values for saved, unless the server printed them as a draft. */
  restart(): void;
  /** Counts what the person or the browser changed before this began. */
  catchUp(): void;
  noteSending(sending: Sending): void;
  noteAnswer(answer: Answer): void;
  /** The server has printed the form again, or may have. */
  noteReprint(): void;
}

/** Calls back when the person does something, or may be about to in a frame, which tells the page nothing. */
function onActAnywhere(signal: AbortSignal, callback: (event?: Event) => void): void {
  onAct(signal, callback);
  on(window, 'blur', signal, () => callback());
  on(window, 'pointerover', signal, ({ target }) => matches(target, 'iframe') && callback(), CAPTURE);
  if (matches(document.activeElement, 'iframe')) callback();
}

/** For the time before Oriel listened. Browsers without these pseudo-classes pass over them. */
function wasEdited(field: HTMLElement): boolean {
  const isPersons =
    matches(field, ':is(:user-valid,:user-invalid)') || (matches(field, ':focus') && !isFilledByHost(field));
  return isPersons || wasEditedEarly(field);
}

function isRestorable(field: HTMLElement): boolean {
  return matches(field, RESETTABLE) && !isFilledByHost(field);
}

function createWork(scope: HTMLElement, _options: unknown, lifetime: AbortSignal): Work {
  /** Unknown until the person next acts: what scripts and swaps write until then is nobody's work. */
  let saved: Values | undefined;
  let waiting = new AbortController();
  let isDraftPrinted = false;
  let isTypedIn = false;
  /** The errors that showed when an accepted save was sent. A server that prints nothing leaves them standing. */
  let outdated = new Set<Element>();
  const sent = new WeakMap<Sending, { values: Values; errors: Element[] }>();

  function errors(): Element[] {
    return queryAll(scope, ERRORS).filter((error) => closest(error, 'form,dialog') === scope);
  }

  function setSaved(values: Values | undefined): void {
    waiting.abort();
    waiting = new AbortController();
    saved = values;
    if (values) return;
    isTypedIn = false;
    onActAnywhere(waiting.signal, (event) => {
      // Autofill and scripts change a field with no warning.
      const edited = event?.type === 'input' || event?.type === 'change' ? event.composedPath()[0] : undefined;
      const isEdited = (field: HTMLElement): boolean => field === edited || isInGroupOf(field, edited);
      setSaved(readValues(scope, isEdited));
    });
  }

  function restart(): void {
    if (!isDraftPrinted) setSaved(undefined);
  }

  function catchUp(): void {
    const isRestored = mayRestoreFields();
    const printed = readValues(scope, (field) => wasEdited(field) || (isRestored && isRestorable(field)));
    if (!isRestored && changesSince(printed, scope).length === 0) return;
    setSaved(printed);
    isTypedIn = true;
  }

  function noteReprint(): void {
    if (!isTypedIn) restart();
  }

  function changes(): string[] {
    return saved ? changesSince(saved, scope) : [];
  }

  function noteSending(sending: Sending): void {
    sent.set(sending, { values: readValues(scope), errors: errors() });
    if (saved && changes().length > 0) drafts.set(scope, saved);
    else drafts.delete(scope);
  }

  function noteAnswer(answer: Answer): void {
    const atSending = sent.get(answer.sending);
    if (!atSending || !isSaved(answer)) return;
    drafts.delete(scope);
    isDraftPrinted = false;
    outdated = new Set(atSending.errors);
    const isEditedSince = isTypedIn && changesSince(atSending.values, scope).length > 0;
    setSaved(isEditedSince ? atSending.values : undefined);
  }

  const inherited = takeDraftFor(scope);
  isDraftPrinted = inherited !== undefined;
  setSaved(inherited);

  onMorph(scope, lifetime, () => {
    outdated.clear();
    if (drafts.has(scope)) isDraftPrinted = true;
    noteReprint();
  });
  const onInput = ({ target }: Event): void => {
    isTypedIn ||= (target as HTMLInputElement).form === scope || contains(scope, target as Node);
  };
  on(rootOf(scope), 'input', lifetime, onInput, CAPTURE);
  on(scope, 'reset', lifetime, (event) => unlessPrevented(event, restart), CAPTURE);
  onAbort(lifetime, () => {
    waiting.abort();
    // Its successor connects in the same round, or there is none.
    setTimeout(() => drafts.delete(scope));
  });

  return {
    changes,
    isUnsaved: () => errors().some((error) => !outdated.has(error)) || changes().length > 0,
    restart,
    catchUp,
    noteSending,
    noteAnswer,
    noteReprint,
  };
}

/** Checking a radio button unchecks another. */
function isInGroupOf(field: HTMLElement, other: EventTarget | undefined): boolean {
  return matches(other, '[type=radio i]') && attributeOf(field, 'name') === attributeOf(other as Element, 'name');
}

const works = defineInstances('unsaved', 'form,dialog', {}, createWork);

/** Follows a form, or the fields of a dialog that belong to no form, from now on. */
export function workIn(scope: HTMLElement): Work {
  return works.getOrCreateInstance(scope) as Work;
}

function noteSending(sending: Sending): void {
  works.getInstance(sending.form)?.noteSending(sending);
}

function noteAnswer(answer: Answer): void {
  works.getInstance(answer.sending.form)?.noteAnswer(answer);
}

function noteFinished(answer: Answer): void {
  if (isSaved(answer)) works.getInstance(answer.sending.form)?.noteReprint();
}

export function followSaves(root: Root): void {
  hear(root, 'sending', noteSending);
  hear(root, 'answered', noteAnswer);
  hear(root, 'finished', noteFinished);
}

/** Whether a request has all of the form's unsaved work with it. */
export function isTakenAlong(form: HTMLElement, { takes, omits }: Leaving): boolean {
  if (takes !== form) return false;
  const values = readValues(form);
  const isLeftBehind = (name: string): boolean => omits?.(name) === true && (values.get(name) ?? []).length > 0;
  return !workIn(form)
    .changes()
    .some((name) => !name.startsWith('#') && isLeftBehind(name));
}
