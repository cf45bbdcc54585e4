import { createElement, ensureId, setAttributes, setDescribedBy } from '../../core/dom.js';
import { find } from '../../core/target.js';

/** Shows a validation message after a control; an empty one takes it away. */
export const setMessage = (control: HTMLElement, message: string): void => {
  const id = `${ensureId(control)}-message`;
  const shown = find(control, id);
  setAttributes(control, { 'aria-invalid': !!message || null });
  setDescribedBy(control, id, !!message);
  if (shown?.textContent === message) return;
  shown?.remove();
  if (!message) return;
  control.after(
    createElement('span', { id, class: 'Field__validationText', role: 'alert', 'data-oriel-generated': true }, message),
  );
};
