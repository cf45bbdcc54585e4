import { focusedNear } from '../../behaviors/focus/focus.js';
import { scopeClassAt } from '../../behaviors/page/scope.js';
import {
  attributeOf,
  closest,
  createElement,
  createPart,
  onlyIf,
  queryAll,
  rootOf,
  setAttributes,
} from '../../core/dom.js';
import { on } from '../../core/events.js';
import { ensureId } from '../../core/ids.js';
import { declaredLanguageOf } from '../../core/languages.js';
import { onPageChange, watch } from '../../core/observe.js';
import { pageDefaults, words } from '../../core/options.js';
import { modalOf } from '../modal/add-ons/define.js';
import { acceptOnlyFreshPresses } from './fresh-press.js';

export interface ConfirmOptions {
  title?: string;
  message?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Colours the confirming button as destructive, and starts the focus on the other. */
  danger?: boolean;
}

export const labelSchema = { confirmLabel: words('OK'), cancelLabel: words('Cancel') };

/** A question of more characters than this, or of several lines, is no title. */
const LONGEST_TITLE = 140;

/** The title, and the text that scrolls below it. */
function splitText({ title = '', message = '' }: ConfirmOptions): [title: string, body: string] {
  if (title !== '' && message !== '') return [title, message];
  const text = (title + message).trim();
  const [firstLine = ''] = text.split('\n');
  return firstLine.length > LONGEST_TITLE ? ['', text] : [firstLine, text.slice(firstLine.length).trim()];
}

function createDialog(question: ConfirmOptions, trigger: HTMLElement): HTMLDialogElement {
  const defaults = pageDefaults('confirm', labelSchema, trigger);
  const isDanger = question.danger === true;
  const [title, text] = splitText(question);
  const dialog = createElement('dialog', { class: 'Modal', role: 'alertdialog', closedby: 'closerequest' });

  function createButton(kind: string, key: keyof typeof defaults, value: string, isFirst: boolean): HTMLElement {
    const label = question[key] ?? '';
    const attributes = { type: 'button', class: `Button Button--${kind}`, autofocus: onlyIf(isFirst) };
    const button = createElement('button', attributes, label === '' ? defaults[key] : label);
    button.onclick = () => modalOf(dialog)?.hide('dismiss', value);
    return button;
  }

  const surface = createPart('ModalDialog ModalDialog--xsmall');
  if (isDanger) surface.classList.add('ModalDialog--danger');
  if (title !== '') {
    surface.append(createPart('ModalHeader', createElement('h2', { class: 'ModalHeader__title' }, title)));
  }
  if (text !== '') {
    const body = surface.appendChild(createPart('ModalBody', text));
    setAttributes(dialog, { [title === '' ? 'aria-labelledby' : 'aria-describedby']: ensureId(body) });
  }
  const actions = createPart(
    'ModalFooter__actions',
    createButton(isDanger ? 'danger' : 'primary', 'confirmLabel', 'confirm', !isDanger),
    createButton('secondary', 'cancelLabel', '', isDanger),
  );
  surface.append(createPart('ModalFooter', actions));
  dialog.append(surface);
  return dialog;
}

export interface Asking {
  /** Where the pointer was pressed to cause the question. */
  press?: MouseEvent;
  /** What the question is about. Every change to it counts, and elsewhere only nodes that come or go. */
  about?: Element;
  /** Looked at whenever the page changes. Once it says no, the question closes with a no. */
  stillApplies?: () => boolean;
}

export function ask(
  question: ConfirmOptions,
  trigger: HTMLElement,
  { press, about, stillApplies }: Asking = {},
): Promise<boolean> {
  const dialog = createDialog(question, trigger);
  const themed = closest(trigger, '[data-x-theme]');
  setAttributes(dialog, {
    'data-x-theme': themed && attributeOf(themed, 'data-x-theme'),
    'data-x-remove-on-close': true,
    lang: declaredLanguageOf(trigger),
  });
  // A scope of its own, with no box, styles it under a scoped build too. The id keeps a morph from reusing it.
  const scope = createElement('div', { class: scopeClassAt(trigger), 'data-oriel-generated': true }, dialog);
  scope.style.display = 'contents';
  ensureId(scope);
  // Away from the trigger, whose form, link or menu would take the dialog's events for its own.
  const root = rootOf(trigger);
  const home = root instanceof ShadowRoot ? root : document.body;
  home.append(scope);

  return new Promise((resolve) => {
    const asking = new AbortController();
    function finish(): void {
      asking.abort();
      scope.remove();
      resolve(dialog.returnValue === 'confirm');
    }
    on(dialog, 'hidden.modal', asking.signal, finish);
    acceptOnlyFreshPresses(dialog, press, asking.signal);
    const closeIfOutdated = (): void => {
      if (dialog.open && stillApplies?.() === false) modalOf(dialog)?.hide();
    };
    onPageChange(home, asking.signal, closeIfOutdated);
    if (about) watch(about, asking.signal, closeIfOutdated);
    modalOf(dialog)?.show(trigger);
    if (!dialog.open) finish();
    // Focusing a button has scrolled a long question to its end.
    for (const scroller of [dialog, ...queryAll(dialog, '.ModalDialog')]) scroller.scrollTop = 0;
  });
}

/** Asks a question in an `alertdialog`. It takes its theme from `trigger`, which gets the focus back. */
export function confirm(
  question: ConfirmOptions | string,
  trigger: HTMLElement = focusedNear(document) ?? document.body,
): Promise<boolean> {
  const press = window.event instanceof MouseEvent ? window.event : undefined;
  return ask(typeof question === 'string' ? { title: question } : question, trigger, { press });
}
