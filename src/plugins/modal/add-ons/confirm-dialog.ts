import { focusedNear } from '../../../behaviors/focus.js';
import { scopeClassAt } from '../../../behaviors/scope.js';
import { createElement, rootOf } from '../../../core/dom.js';
import { on } from '../../../core/events.js';
import { modalOf } from './define.js';

export interface ConfirmOptions {
  title?: string;
  message?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Colours the confirming button as destructive, and starts the focus on the other. */
  danger?: boolean;
}

/** Asks a question in an `alertdialog`. It takes its theme from `trigger`, which gets the focus back. */
export const confirm = (
  question: ConfirmOptions | string,
  trigger: HTMLElement = focusedNear(document) ?? document.body,
): Promise<boolean> =>
  new Promise((resolve) => {
    const { title, message, confirmLabel, cancelLabel, danger }: ConfirmOptions =
      typeof question === 'string' ? { title: question } : question;
    const createButton = (kind: string, label: string, value: string, autofocus?: boolean): HTMLElement => {
      const attributes = { type: 'button', class: `Button Button--${kind}`, autofocus: autofocus || null };
      const button = createElement('button', attributes, label);
      button.onclick = () => modalOf(dialog)?.hide('dismiss', value);
      return button;
    };
    const dialog = createElement(
      'dialog',
      {
        class: 'Modal',
        role: 'alertdialog',
        closedby: 'closerequest',
        'data-x-theme': trigger.closest('[data-x-theme]')?.getAttribute('data-x-theme'),
        'data-x-remove-on-close': true,
      },
      createElement(
        'div',
        { class: 'ModalDialog ModalDialog--xsmall' },
        createElement(
          'div',
          { class: 'ModalHeader' },
          createElement('h2', { class: 'ModalHeader__title' }, title || (message ?? '')),
          title && message ? createElement('p', { class: 'ModalHeader__description' }, message) : '',
        ),
        createElement(
          'div',
          { class: 'ModalFooter' },
          createElement(
            'div',
            { class: 'ModalFooter__actions' },
            createButton(danger ? 'danger' : 'primary', confirmLabel || 'OK', 'confirm', !danger),
            createButton('secondary', cancelLabel || 'Cancel', '', danger),
          ),
        ),
      ),
    );
    // A scope of its own, with no box, styles it under a scoped build too.
    const scope = createElement('div', { class: scopeClassAt(trigger) }, dialog);
    scope.style.display = 'contents';
    const finish = (): void => {
      scope.remove();
      resolve(!!dialog.returnValue);
    };
    on(dialog, 'hidden.modal', undefined, finish);
    // Away from the trigger, whose form, link or menu would take the dialog's events for its own.
    const root = rootOf(trigger);
    ((root as ShadowRoot).host ? root : document.body).append(scope);
    modalOf(dialog)?.show(trigger);
    if (!dialog.open) finish();
  });
