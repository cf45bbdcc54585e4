// Carries what was saved of a form over to the one that the server prints in its place, with the draft in it.
import { attributeOf, isConnected } from '../../core/dom.js';
import { idOf, isGeneratedId } from '../../core/ids.js';
import { shared } from '../../core/shared.js';
import type { Values } from './values.js';

/** What was saved, by the form whose draft is with the server. */
export const drafts = shared('drafts', new Map<HTMLElement, Values>());

function likenessOf(form: HTMLElement): string {
  const id = idOf(form);
  return isGeneratedId(id) || id === '' ? (attributeOf(form, 'action') ?? '') : id;
}

export function takeDraftFor(form: HTMLElement): Values | undefined {
  const gone = [...drafts].filter(([old]) => !isConnected(old));
  const [old, saved] = gone.find(([one]) => likenessOf(one) === likenessOf(form)) ?? [];
  if (old) drafts.delete(old);
  return saved;
}

/** Whatever takes this form's place is another form, and not its draft printed anew. */
export function abandon(form: HTMLElement): void {
  drafts.delete(form);
}
