import { INVALID } from '../../behaviors/fields/errors.js';
import { labelsOf } from '../../behaviors/fields/labels.js';
import { attributeOf, closest, createElement, matches, onlyIf, query, setAttributes } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { ensureId, idsIn } from '../../core/ids.js';
import { GENERATED } from '../../core/morph.js';
import { isReadOnly } from './choice.js';

/** The attributes that the trigger takes from the select as they are. */
const MIRRORED = ['disabled', 'hidden', 'title', 'aria-label', 'aria-busy'];

function listOrNull(ids: string[]): string | null {
  return ids.length > 0 ? ids.join(' ') : null;
}

/** Its modifiers, and the display utilities where they hide it, at any width. */
export function sharedClassesOf(select: HTMLSelectElement): string[] {
  const classes = Array.from(select.classList);
  const isEverHidden = classes.some((name) => /^d-.*none$/.test(name));
  return classes.filter((name) => name.startsWith('Select--') || (isEverHidden && name.startsWith('d-')));
}

export function createTrigger(): HTMLButtonElement {
  return createElement('button', {
    type: 'button',
    role: 'combobox',
    'aria-haspopup': 'listbox',
    'aria-expanded': false,
  });
}

/** Firefox sends a paste to the page's selection and not to a focused button, so the document is heard meanwhile. */
export function onPasteAt(trigger: HTMLElement, lifetime: AbortSignal, take: (text: string) => void): void {
  const onPaste = ({ clipboardData }: ClipboardEvent): void => {
    if (matches(trigger, ':focus')) take(clipboardData?.getData('text') ?? '');
  };
  on(trigger, 'focus', lifetime, () => document.addEventListener('paste', onPaste, { signal: lifetime }));
  on(trigger, 'blur', lifetime, () => document.removeEventListener('paste', onPaste));
}

/** The field's own text for a failed validation, which shows by CSS as soon as the trigger is invalid. */
export function ownMessageOf(select: HTMLSelectElement): HTMLElement | null {
  return query(closest(select, '.Field') ?? select, `.Field__validationText:not(${GENERATED},:empty)`);
}

/** Shows the select's value and states on its trigger. `message` tells why it failed validation, if it did. */
export function mirror(select: HTMLSelectElement, trigger: HTMLElement, placeholder: string, message?: Element): void {
  const chosen = Array.from(select.selectedOptions);
  const isEmpty = chosen.every((option) => option.value === '');
  const text = isEmpty && placeholder !== '' ? placeholder : chosen.map((option) => option.label).join(', ');
  if (trigger.textContent !== text) trigger.textContent = text;

  const isNamed = matches(select, '[aria-label],[aria-labelledby]');
  const classes = sharedClassesOf(select);
  if (select.multiple) classes.push('SelectTrigger--multiple');
  if (isEmpty) classes.push('is-empty');
  for (const name of MIRRORED) setAttributes(trigger, { [name]: attributeOf(select, name) });
  setAttributes(trigger, {
    class: ['SelectTrigger', ...classes].join(' '),
    readonly: onlyIf(isReadOnly(select)),
    'aria-readonly': onlyIf(isReadOnly(select)),
    'aria-required': onlyIf(select.required),
    'aria-invalid': onlyIf(message !== undefined || matches(select, INVALID)),
    'aria-labelledby': listOrNull(isNamed ? idsIn(select, 'aria-labelledby') : labelsOf(select).map(ensureId)),
    'aria-describedby': listOrNull([
      ...new Set([...idsIn(select, 'aria-describedby'), ...(message ? [ensureId(message)] : [])]),
    ]),
  });
}
