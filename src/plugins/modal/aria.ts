import { addAttributes, ensureId, queryAll, setAttributes } from '../../core/dom.js';
import { find, referenceOf } from '../../core/target.js';

export const TRIGGERS = '[data-x-toggle=modal],[command=show-modal]';

/** A modal's own parts, without those of modals nested in it. */
export const partsOf = <E extends HTMLElement>(dialog: HTMLElement, selector: string): E[] =>
  queryAll<E>(dialog, selector).filter((part) => part.closest('dialog') === dialog);

export const wireTrigger = (trigger: HTMLElement): void => {
  const dialog = find(trigger, referenceOf(trigger));
  addAttributes(trigger, { 'aria-haspopup': 'dialog', 'aria-controls': dialog && ensureId(dialog) });
  setAttributes(trigger, { 'aria-expanded': !!dialog?.matches(':modal') });
};

export const wireTriggers = (root: ParentNode): void => queryAll(root, TRIGGERS).forEach(wireTrigger);

/** Points at the title and description, unless the author's own reference leads somewhere. */
export const wireDialog = (dialog: HTMLElement): void => {
  const link = (attribute: string, selector: string): void => {
    const part = partsOf(dialog, selector)[0];
    if (part && !find(dialog, dialog.getAttribute(attribute)?.split(' ')[0] ?? '')) {
      setAttributes(dialog, { [attribute]: ensureId(part) });
    }
  };
  if (!dialog.matches('[aria-label]')) link('aria-labelledby', '.ModalHeader__title');
  link('aria-describedby', '.ModalHeader__description');
};
