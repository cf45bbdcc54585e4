import { setControls } from '../../behaviors/actions/triggers.js';
import { addAttributes, matches, queryAll, setAttributes } from '../../core/dom.js';
import { pointAt } from '../../core/ids.js';
import { findTarget } from '../../core/target.js';
import { partsOf, TITLE } from './parts.js';

export const OPENERS = ['[command=show-modal]', '[data-x-toggle=modal]'];

export function markOpener(opener: HTMLElement): void {
  const dialog = findTarget(opener);
  addAttributes(opener, { 'aria-haspopup': 'dialog' });
  setControls(opener, dialog);
  setAttributes(opener, { 'aria-expanded': matches(dialog, ':modal') });
}

/** One selector at a time: Chromium answers that without visiting every element of the page. */
export function markOpeners(root: ParentNode): void {
  for (const selector of OPENERS) queryAll(root, selector).forEach(markOpener);
}

export function nameDialog(dialog: HTMLElement): void {
  const hasLabel = matches(dialog, '[aria-label]:not([aria-label=""])');
  if (!hasLabel) pointAt(dialog, 'aria-labelledby', partsOf(dialog, TITLE)[0]);
  pointAt(dialog, 'aria-describedby', partsOf(dialog, '.ModalHeader__description')[0]);
}
