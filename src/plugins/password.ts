import { createStatus, STATUS } from '../behaviors/status.js';
import { onTrigger } from '../behaviors/triggers.js';
import { addAttributes, createElement, ensureId, query, queryAll, rootOf, setAttributes } from '../core/dom.js';
import { on } from '../core/events.js';
import { readOptions, text } from '../core/options.js';
import type { Plugin } from '../core/plugin.js';
import { targetOf } from '../core/target.js';
import { warn } from '../core/warn.js';

const TOGGLE = '[data-x-toggle=password]';
const PRESSED = '[aria-pressed=true]';
const WRAPPER = 'toggle-password';

const schema = {
  /** Names a button that has no text. It never changes: `aria-pressed` tells the state. */
  label: text('Show password'),
  shownMessage: text('Password shown'),
  hiddenMessage: text('Password hidden'),
};

/** The buttons wired during this visit. Any other that is pressed came out of a page cache. */
const wired = new WeakSet<Element>();

const setShown = (field: HTMLInputElement, isShown?: boolean): void => {
  const { selectionStart, selectionEnd } = field;
  // Spell checkers may send what they read to a server, and phones would change what is typed.
  addAttributes(field, { spellcheck: false, autocapitalize: 'off', autocorrect: 'off' });
  field.type = isShown ? 'text' : 'password';
  // Chromium moves the caret at the next layout, so that has to come first.
  field.getBoundingClientRect();
  field.setSelectionRange(selectionStart, selectionEnd);
};

/** Brings a button in step with its field, after showing or masking the field if asked to. */
const sync = (button: HTMLElement, shouldShow?: boolean): void => {
  const wrapper = button.closest(WRAPPER);
  const field = (wrapper ? query(wrapper, 'input') : targetOf('password', button)) as HTMLInputElement | null;
  if (!field) return;
  if (!field.matches('input')) return warn('password', button, 'data-x-target matches no input');

  const wasShown = button.matches(PRESSED);
  if (shouldShow != null || (wasShown && !wired.has(button))) setShown(field, shouldShow);
  wired.add(button);

  const isShown = field.type !== 'password';
  const options = readOptions('password', schema, wrapper ?? button);
  // The stylesheet hides the button until it has `aria-pressed`, so a page without script has no dead control.
  setAttributes(button, { 'aria-pressed': isShown, 'aria-controls': ensureId(field) });
  if (!button.textContent.trim()) addAttributes(button, { 'aria-label': options.label });

  if (!button.nextElementSibling?.matches(STATUS)) button.after(createStatus());
  if (isShown !== wasShown) {
    (button.nextElementSibling as Element).textContent = isShown ? options.shownMessage : options.hiddenMessage;
  }
};

export const Password: Plugin = {
  name: 'password',
  options: schema,
  attributeFilter: ['data-x-toggle', 'aria-pressed', 'type'],
  connect: {
    [WRAPPER](wrapper: HTMLElement) {
      if (query(wrapper, TOGGLE)) return;
      const field = query(wrapper, 'input');
      if (!field) return warn('password', wrapper, `${WRAPPER} has no input`);
      field.after(
        createElement('button', {
          type: 'button',
          class: 'Button Button--tertiary PasswordToggle',
          'data-x-toggle': 'password',
        }),
      );
    },
    // A swap or morph may mask a field without touching its button.
    [`${TOGGLE},${WRAPPER},[type=password]`]: (element: HTMLElement) =>
      queryAll(rootOf(element), TOGGLE).forEach((button) => sync(button)),
  },
  listen(delegate, root) {
    onTrigger(delegate, TOGGLE, (button) => sync(button, !button.matches(PRESSED)));
    // The field keeps the focus, and a phone keeps its keyboard open.
    delegate('mousedown', TOGGLE, (_button, event) => event.preventDefault());

    // Browsers remember what text fields held, and password managers only offer to save masked ones.
    const maskAll = (): void => queryAll(root, TOGGLE + PRESSED).forEach((button) => sync(button, false));
    delegate('submit', 'form', maskAll);
    on(window, 'pagehide', undefined, maskAll);
    // Turbo empties masked fields in the copy of the page that it keeps.
    on(window, 'turbo:before-cache', undefined, maskAll);
  },
};
