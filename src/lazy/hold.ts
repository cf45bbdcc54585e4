// Which events must wait for a pack. These listeners are the first on the window, so nobody hears a held event twice.
import { type Pack, packs } from 'oriel:packs';
import { closest, IGNORED, isConnected, matches, native, query } from '../core/dom.js';
import { CAPTURE, type EventName, type EventOf, on } from '../core/events.js';
import { SUBMITTERS } from '../core/forms.js';
import { isAwaited } from './discover.js';
import { holdHotkey } from './hotkeys.js';
import { guardUnloading, hasUnguardedWork, sentForms } from './leaving.js';
import { isReady, load } from './load.js';
import { holdModals } from './modals.js';
import { holdBack } from './queue.js';

const ASKS = '[data-x-confirm]';

/** One key for all that may ask a question or leave the page: the person has only the last of those in mind. */
const DECISION = 'decision';

/** Libraries fetch a link on hover, on the way down or on Enter, which would come before the question. */
const APPROACHES: EventName[] = ['mouseenter', 'mouseover', 'pointerdown', 'mousedown', 'touchstart', 'keydown'];

function around(target: EventTarget | null, selector: string | undefined): HTMLElement | null {
  return selector === undefined ? null : closest(target, `:is(${selector}):not(${IGNORED})`);
}

function lacking(isConcerned: (pack: Pack) => Element | null): string[] {
  return Object.entries(packs).flatMap(([name, pack]) => (!isReady(name) && isConcerned(pack) ? name : []));
}

/** A form's fields may have limits that only their plugins check, and sending it leaves the page's other forms. */
function packsToSend(form: HTMLFormElement, submitter: Element | null): { needs: string[]; wants: string[] } {
  const wants = lacking(({ markup }) => around(submitter, markup) ?? around(form, markup) ?? query(form, markup));
  const needs = [submitter, form].some((one) => matches(one, `${ASKS}:not(${IGNORED})`)) ? ['confirm'] : [];
  if (sentForms.has(form) && matches(form, '[data-x-submit-once]')) needs.push('form');
  if (hasUnguardedWork(form)) wants.push('form');
  return { needs, wants };
}

function holdClick(event: EventOf<'click' | 'auxclick'>): void {
  const { target, type } = event;
  const needs = lacking(({ clicks }) => around(target, clicks));
  const control = closest(target, 'a[href],button,input');
  const subject = control ?? target;
  const form = matches(control, SUBMITTERS) && type === 'click' ? (control as HTMLButtonElement).form : null;
  const isLink = matches(control, 'a');

  let wants: string[] | undefined;
  if (form) {
    const sending = packsToSend(form, control);
    needs.push(...sending.needs);
    wants = sending.wants;
  } else if (type === 'click' && matches(control, 'a,button') && hasUnguardedWork()) {
    // A library may let any button replace the form.
    if (isLink) needs.push('form');
    else wants = ['form'];
  }
  holdBack(event, {
    subject,
    key: isLink || around(target, ASKS) ? DECISION : (form ?? subject),
    needs,
    wants,
    replay: () => native(isConnected(target) ? target : subject).dispatchEvent(new MouseEvent(type, event)),
  });
}

function holdSubmit(event: EventOf<'submit'>): void {
  const { target: form, submitter = null } = event;
  if (!(form instanceof HTMLFormElement)) return;
  const replay = (): void => native(form).requestSubmit(submitter);
  const isHeld = holdBack(event, { subject: submitter ?? form, key: form, ...packsToSend(form, submitter), replay });
  if (!isHeld) sentForms.add(form);
}

function hideApproach(event: Event): void {
  const isOtherKey = event instanceof KeyboardEvent && event.key !== 'Enter';
  if (isAwaited('confirm') && !isOtherKey && around(event.target, `${ASKS}:not(form)`)) {
    event.stopImmediatePropagation();
  }
}

/** The browser would press the form's first button, which here is some bulk action. */
function refuseEnter(event: EventOf<'keydown'>): void {
  if (event.key === 'Enter' && isAwaited('page') && matches(event.target, 'table [type=checkbox]')) {
    event.preventDefault();
  }
}

/** After a failed fetch, what has no click to wait for gets another try here. */
function retry({ target }: Event): void {
  if (lacking(({ clicks }) => around(target, clicks)).length > 0) return;
  for (const pack of lacking(({ markup }) => around(target, markup))) void load(pack);
}

export function holdUntilLoaded(): void {
  on(window, ['click', 'auxclick'], undefined, holdClick, CAPTURE);
  on(window, 'submit', undefined, holdSubmit, CAPTURE);
  on(window, APPROACHES, undefined, hideApproach, CAPTURE);
  on(window, 'focusin', undefined, retry);
  on(document, 'keydown', undefined, holdHotkey);
  on(document, 'keydown', undefined, refuseEnter);
  guardUnloading();
  holdModals();
}
