import { DISABLED } from '../../../behaviors/triggers.js';
import { type EventOf, on } from '../../../core/events.js';
import { flag, readOptions, text } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { attempt } from '../../../core/warn.js';
import { confirm } from './confirm-dialog.js';

const schema = {
  confirm: text(),
  confirmTitle: text(),
  confirmLabel: text(),
  cancelLabel: text(),
  confirmDanger: flag(false),
};

let isReplaying: boolean;

/** Keeps a click or submit from the browser and the page, and repeats it if the question gets a yes. */
const holdBack = async (event: EventOf<'click' | 'submit'>): Promise<void> => {
  const { target, submitter } = event as EventOf<'submit'>;
  const isClick = event.type === 'click';
  const element =
    (submitter ?? target).closest?.<HTMLButtonElement>('[data-x-confirm]:not(form)') ?? (!isClick && target);
  if (isReplaying || !element || element.matches(DISABLED)) return;
  const options = readOptions('confirm', schema, element);
  if (!options.confirm) return;
  event.stopImmediatePropagation();
  // The browser is about to report an invalid field, and there is nothing to ask yet.
  const { form, type, formNoValidate } = element as HTMLButtonElement;
  if (type === 'submit' && !formNoValidate && form?.matches(':invalid:not([novalidate])')) return;
  event.preventDefault();

  const question = { ...options, title: options.confirmTitle, message: options.confirm, danger: options.confirmDanger };
  if (!(await confirm(question, element))) return;
  // htmx takes the focused button for the submitter.
  (submitter ?? element).focus();
  isReplaying = true;
  if (isClick) element.dispatchEvent(new MouseEvent('click', event));
  // The submitter may have left its form meanwhile, and a field's name may hide the form's method.
  else attempt(() => HTMLFormElement.prototype.requestSubmit.call(target, submitter));
  isReplaying = false;
};

/** `data-x-confirm` on a link, button or form. */
export const Confirm: Plugin = {
  name: 'confirm',
  options: schema,
  listen(delegate, root) {
    // The window hears events before every delegated listener, those of Oriel's other plugins included.
    for (const name of ['click', 'submit'] as const) {
      on((root as Document).defaultView ?? root, name, undefined, holdBack, true);
    }
    // Turbo would request a link's address on hover, before any question.
    delegate('turbo:before-prefetch', '[data-x-confirm]', (_link, event) => event.preventDefault());
  },
};
