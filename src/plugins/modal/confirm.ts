import { type EventOf, on } from '../../core/events.js';
import { flag, readOptions, text } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { attempt } from '../../core/warn.js';
import { confirm } from './confirm-dialog.js';

const schema = {
  confirm: text(),
  confirmTitle: text(),
  confirmLabel: text('OK'),
  cancelLabel: text('Cancel'),
  confirmDanger: flag(false),
};

let isReplaying: boolean;

/** Keeps an event from the browser and the page, and calls `replay` if the element's question gets a yes. */
async function holdBack(
  event: EventOf<'click' | 'submit'>,
  element: HTMLElement,
  replay: () => void,
  trigger?: HTMLElement,
): Promise<void> {
  const options = readOptions('confirm', schema, element);
  if (isReplaying || !options.confirm || element.matches(':disabled,[aria-disabled=true]')) return;
  event.stopImmediatePropagation();
  // The browser is about to report an invalid field, and there is nothing to ask yet.
  const { form, type, formNoValidate } = element as HTMLButtonElement;
  if (type === 'submit' && !formNoValidate && form?.matches(':invalid:not([novalidate])')) return;
  event.preventDefault();

  const question = { ...options, title: options.confirmTitle, message: options.confirm, danger: options.confirmDanger };
  if (!(await confirm(question, trigger))) return;
  isReplaying = true;
  // The submitter may have left its form meanwhile.
  attempt(replay);
  isReplaying = false;
}

/** `data-x-confirm` on a link, button or form. */
export const Confirm: Plugin = {
  name: 'confirm',
  options: schema,
  listen(delegate, root) {
    // The window hears events before every delegated listener, those of Oriel's other plugins included.
    const first = (root as Document).defaultView ?? root;
    on(
      first,
      'click',
      undefined,
      (event) => {
        const element = event.target.closest?.<HTMLElement>('[data-x-confirm]:not(form)');
        if (element)
          void holdBack(event, element, () => element.dispatchEvent(new MouseEvent('click', event)), element);
      },
      true,
    );
    on(
      first,
      'submit',
      undefined,
      (event) => {
        const { target: form, submitter } = event;
        const replay = (): void => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
        // htmx takes the focused button for the submitter, so the focus returns there.
        void holdBack(event, submitter?.matches('[data-x-confirm]') ? submitter : form, replay, submitter ?? undefined);
      },
      true,
    );
    // Turbo would request a link's address on hover, before any question.
    delegate('turbo:before-prefetch' as 'load', '[data-x-confirm]', (_link, event) => event.preventDefault());
  },
};
