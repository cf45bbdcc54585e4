import { onTrigger, setControls } from '../behaviors/actions/triggers.js';
import { createStatus, STATUS } from '../behaviors/page/status.js';
import {
  addAttributes,
  closest,
  createElement,
  matches,
  native,
  query,
  queryAll,
  type Root,
  rootOf,
  setAttributes,
  textOf,
} from '../core/dom.js';
import { GENERATED, placeAfter } from '../core/morph.js';
import { readOptions, words } from '../core/options.js';
import type { Plugin } from '../core/plugin.js';
import { oncePerRound } from '../core/round.js';
import { targetOf } from '../core/target.js';
import { warn } from '../core/warn.js';
import { hear } from '../hosts/index.js';

/** A field with the attribute gets a button; anything else with it is one. */
const FIELD = 'input[data-x-toggle=password]:is([type=password],[type=text])';
const TOGGLE = '[data-x-toggle=password]:not([type=password],[type=text])';
const PRESSED = '[aria-pressed=true]';
const WRAPPER = 'toggle-password';

const schema = {
  /** Names a button that has no text. It never changes: `aria-pressed` tells the state. */
  label: words('Show password'),
  shownMessage: words('Password shown'),
  hiddenMessage: words('Password hidden'),
};

/** The buttons wired during this visit. Any other that is pressed came out of a page cache. */
const wired = new WeakSet<Element>();

/** The buttons whose name follows the options, and so the language. */
const namedHere = new WeakSet<Element>();

function setShown(field: HTMLInputElement, isShown: boolean): void {
  const { selectionStart, selectionEnd } = field;
  // Spell checkers may send what they read to a server, and phones would change what is typed.
  addAttributes(field, { spellcheck: false, autocapitalize: 'off', autocorrect: 'off' });
  field.type = isShown ? 'text' : 'password';
  // Chromium moves the caret at the next layout, so that has to come first.
  field.getBoundingClientRect();
  field.setSelectionRange(selectionStart, selectionEnd);
}

/** What asked for a generated button, and holds its options. A password manager may have put its own icon between. */
function ownerOf(button: HTMLElement): HTMLElement | null {
  const wrapper = closest(button, WRAPPER);
  if (wrapper) return wrapper;
  let before = button.previousElementSibling;
  while (before && !matches(before, 'input')) before = before.previousElementSibling;
  return matches(before, FIELD) ? (before as HTMLElement) : null;
}

function fieldOf(button: HTMLElement, owner: HTMLElement): HTMLInputElement | undefined {
  if (matches(owner, FIELD)) return owner as HTMLInputElement;
  const field = owner === button ? targetOf('password', button) : query(owner, 'input:not([type=hidden])');
  if (field instanceof HTMLInputElement && ['password', 'text'].includes(field.type)) return field;
  if (field) warn('password', button, 'data-x-target matches no input for a password');
  return undefined;
}

/** Brings a button in step with its field, after showing or masking the field if asked to. */
function updateButton(button: HTMLElement, shouldShow?: boolean): void {
  const next = native(button).nextElementSibling;
  const status = next && matches(next, STATUS) ? next : createStatus();
  const owner = matches(button, GENERATED) ? ownerOf(button) : (closest(button, WRAPPER) ?? button);
  if (!owner) return [button, status].forEach((part) => part.remove());
  const field = fieldOf(button, owner);
  if (!field) return;
  const wasShown = matches(button, PRESSED);
  if (shouldShow !== undefined) setShown(field, shouldShow);
  else if (wasShown && !wired.has(button)) setShown(field, false);
  wired.add(button);

  const isShown = field.type !== 'password';
  const options = readOptions('password', schema, owner);
  // The stylesheet hides the button until it has `aria-pressed`, so a page without script has no dead control.
  setAttributes(button, { 'aria-pressed': isShown });
  // An id would make a morph replace the field, and the button beside it needs none to find it.
  if (field.id !== '' || !matches(button, GENERATED)) setControls(button, field);
  if (textOf(button) === '' && matches(button, `${GENERATED},:not([aria-label])`)) namedHere.add(button);
  if (namedHere.has(button)) setAttributes(button, { 'aria-label': options.label });

  if (matches(button, GENERATED)) placeAfter(field, button, status);
  else placeAfter(button, status);
  if (isShown !== wasShown) status.textContent = isShown ? options.shownMessage : options.hiddenMessage;
}

const updateButtons = oncePerRound((root: Root) => queryAll(root, TOGGLE).forEach((button) => updateButton(button)));

function addButton(field: HTMLElement): void {
  const attributes = { type: 'button', class: 'Button Button--tertiary PasswordToggle', 'data-x-toggle': 'password' };
  placeAfter(field, createElement('button', attributes));
}

function connectWrapper(wrapper: HTMLElement): void {
  if (query(wrapper, TOGGLE)) return;
  const field = query(wrapper, 'input:not([type=hidden])');
  if (field) addButton(field);
  else warn('password', wrapper, `${WRAPPER} has no input`);
}

function connectField(field: HTMLElement): void {
  let next = field.nextElementSibling;
  while (next && !matches(next, `input,${TOGGLE}`)) next = next.nextElementSibling;
  if (!matches(next, TOGGLE + GENERATED)) addButton(field);
}

export const Password: Plugin = {
  name: 'password',
  options: schema,
  markup: `[data-x-toggle=password],${WRAPPER}`,
  clicks: TOGGLE,
  attributeFilter: ['data-x-toggle', 'aria-pressed', 'type'],
  connect: {
    [WRAPPER]: connectWrapper,
    [`${FIELD}:not(${WRAPPER} *)`]: connectField,
    // A swap or morph may mask a field without touching its button.
    [`[data-x-toggle=password],${WRAPPER},[type=password]`]: (element: HTMLElement) => updateButtons(rootOf(element)),
  },
  listen(delegate, root) {
    onTrigger(delegate, TOGGLE, (button) => updateButton(button, !matches(button, PRESSED)));
    // The field keeps the focus, and a phone keeps its keyboard open.
    delegate('mousedown', TOGGLE, (_button, event) => event.preventDefault());

    // Browsers remember what text fields held, and password managers only offer to save masked ones.
    const maskAll = (): void => queryAll(root, TOGGLE + PRESSED).forEach((button) => updateButton(button, false));
    delegate('submit', 'form', maskAll);
    // Only masked fields are emptied in the copy of the page that is kept.
    hear(root, 'caching', maskAll);
  },
};
