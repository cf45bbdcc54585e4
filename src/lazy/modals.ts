// Modal is in the base and its add-ons are not, so script can open a modal ahead of them.
import { packs } from 'oriel:packs';
import { matches, query } from '../core/dom.js';
import { CAPTURE, emit, type EventOf, on } from '../core/events.js';
import { Modal } from '../plugins/modal/index.js';
import { isReady, load } from './load.js';
import { holdBack } from './queue.js';

const GUARDED = '[data-x-confirm-close],[aria-busy=true i]';

/** The add-ons, and the page with them, hear of the opening once they have come. */
async function delayOpening(event: EventOf<'open.modal'>): Promise<void> {
  const { target: dialog, detail } = event;
  if (isReady('confirm') || 'isLate' in detail || !packs.confirm || !query(document, packs.confirm.markup)) return;
  event.stopImmediatePropagation();
  await load('confirm');
  if (!detail.signal.aborted) emit(dialog, 'open.modal', Object.assign(detail, { isLate: true }));
}

/** Without its guard, a modal still closes in the end: it would otherwise shut the person out of the page. */
function holdDismissal(event: EventOf<'hide.modal'>): void {
  const { target: dialog, detail } = event;
  if (isReady('confirm') || detail.reason === 'api' || !matches(dialog, GUARDED)) return;
  const replay = (): void => Modal.getInstance(dialog)?.hide(detail.reason, detail.returnValue);
  holdBack(event, { subject: dialog, wants: ['confirm'], replay });
}

export function holdModals(): void {
  on(window, 'open.modal', undefined, delayOpening, CAPTURE);
  on(window, 'hide.modal', undefined, holdDismissal, CAPTURE);
}
