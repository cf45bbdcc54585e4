import { addAttributes, ensureId, queryAll, setAttributes } from '../../core/dom.js';
import { find, referenceOf } from '../../core/target.js';
import { partsOf, TITLE } from './parts.js';

export const TRIGGERS = '[command=show-modal],[data-x-toggle=modal]';

export const wireTrigger = (trigger: HTMLElement): void => {
  const dialog = find(trigger, referenceOf(trigger));
  addAttributes(trigger, { 'aria-haspopup': 'dialog', 'aria-controls': dialog && ensureId(dialog) });
  setAttributes(trigger, { 'aria-expanded': !!dialog?.matches(':modal') });
};

/** One selector at a time: Chromium answers that without visiting every element of the page. */
export const wireTriggers = (root: ParentNode): void => {
  for (const selector of TRIGGERS.split(',')) queryAll(root, selector).forEach(wireTrigger);
};

/** Points at the title and description, unless the author's own reference leads somewhere. */
export const wireDialog = (dialog: HTMLElement): void => {
  const link = (attribute: string, selector: string): void => {
    const part = partsOf(dialog, selector)[0];
    if (part && !find(dialog, dialog.getAttribute(attribute)?.split(' ')[0] ?? '')) {
      setAttributes(dialog, { [attribute]: ensureId(part) });
    }
  };
  if (!dialog.getAttribute('aria-label')) link('aria-labelledby', TITLE);
  link('aria-describedby', '.ModalHeader__description');
};
