import { ensureId, query, setAttributes, setDescribedBy } from '../../core/dom.js';
import { setMessage } from '../menu/message.js';

/** The attributes that the trigger takes from the select as they are. */
const MIRRORED = ['disabled', 'hidden', 'title', 'aria-label', 'aria-labelledby', 'aria-describedby', 'aria-busy'];

/** Shows the select's value and states on its trigger, and takes the select itself out of the way. */
export const reflect = (
  select: HTMLSelectElement,
  trigger: HTMLElement,
  placeholder: string,
  message: string,
): void => {
  const chosen = [...select.selectedOptions];
  const isEmpty = !chosen.some((option) => option.value);
  const text = (isEmpty && placeholder) || chosen.map((option) => option.label).join(', ');
  if (select.nextElementSibling !== trigger) {
    // Left in HTML that a page cache stored.
    while (select.nextElementSibling?.matches('[data-oriel-generated]')) select.nextElementSibling.remove();
    select.after(trigger);
  }
  if (trigger.textContent !== text) trigger.textContent = text;

  // Still focusable: labels, scripts and the browser's validation focus it, and the trigger takes over from there.
  setAttributes(select, { tabindex: -1, 'aria-hidden': true, 'data-oriel-replaced': true });
  for (const name of MIRRORED) setAttributes(trigger, { [name]: select.getAttribute(name) });
  // The field's own text shows by CSS as soon as the trigger is invalid.
  const own =
    message && query(select.closest('.Field') ?? select, '.Field__validationText:not([data-oriel-generated],:empty)');
  setMessage(trigger, own ? '' : message);
  if (own) setDescribedBy(trigger, ensureId(own), true);
  setAttributes(trigger, {
    class: `SelectTrigger${isEmpty ? ' is-empty' : ''}`,
    'aria-required': select.required || null,
    'aria-invalid': !!message || select.matches('[aria-invalid=true i]') || null,
    ...(!select.matches('[aria-label],[aria-labelledby]') && {
      'aria-labelledby': [...select.labels].map(ensureId).join(' ') || null,
    }),
  });
};
