import { DISABLED } from '../behaviors/actions/triggers.js';
import { isTaken, TAKES_KEYS } from '../behaviors/focus/keys.js';
import {
  attributeOf,
  closest,
  contains,
  matches,
  native,
  parentOf,
  queryAll,
  queryEvery,
  type Root,
  setAttributes,
} from '../core/dom.js';
import { on } from '../core/events.js';
import type { Plugin } from '../core/plugin.js';
import { findTarget } from '../core/target.js';
import { warn } from '../core/warn.js';

const TRIGGERS = '[data-x-hotkey]';

type Modifier = 'Control' | 'Meta' | 'Alt' | 'Shift';

interface Combination {
  modifiers: Modifier[];
  /** In lower case. */
  key: string;
}

function modifierNamed(name: string): Modifier | undefined {
  const names: Partial<Record<string, Modifier>> = {
    mod: /Mac|iP/.test(navigator.platform) ? 'Meta' : 'Control',
    ctrl: 'Control',
    meta: 'Meta',
    alt: 'Alt',
    shift: 'Shift',
  };
  return Object.hasOwn(names, name) ? names[name] : undefined;
}

/** Several may stand in one attribute, separated by spaces. */
function hotkeysOf(trigger: Element): Combination[] {
  const given = attributeOf(trigger, 'data-x-hotkey') ?? '';
  return (given.toLowerCase().match(/\S+/g) ?? []).flatMap((text) => {
    const names = text.split(/\+(?!$)/);
    const key = names.pop() ?? '';
    const modifiers = names.flatMap((name) => modifierNamed(name) ?? []);
    if (modifiers.length === names.length) return { modifiers, key };
    warn('hotkey', trigger, `data-x-hotkey="${given}" is not valid; use mod, ctrl, meta, alt or shift before a key`);
    return [];
  });
}

function isPressed({ modifiers, key }: Combination, event: KeyboardEvent): boolean {
  // Layouts differ in whether a sign such as "/" takes Shift.
  const isSign = /^[^a-z]$/.test(key) && !modifiers.includes('Shift');
  const compared: Modifier[] = isSign ? ['Control', 'Meta', 'Alt'] : ['Control', 'Meta', 'Alt', 'Shift'];
  // On a Cyrillic or Greek layout, and with a Mac's Option key, a letter is known by its place.
  const isByPlace = !/^[ -~]+$/.test(event.key) || (event.altKey && !/^[a-z]$/i.test(event.key));
  const names = [event.key === ' ' ? 'space' : event.key, isByPlace ? event.code.replace(/^(Key|Digit)/, '') : ''];
  return (
    names.some((name) => name.toLowerCase() === key) &&
    compared.every((one) => event.getModifierState(one) === modifiers.includes(one))
  );
}

/** Behind a modal, only the trigger of that modal is in reach. */
function isInReach(trigger: HTMLElement, event: Event): boolean {
  const modal = closest(event.target, 'dialog:modal') ?? queryEvery(document, 'dialog:modal').at(-1);
  const isBehind = modal !== undefined && !contains(modal, trigger) && findTarget(trigger) !== modal;
  return !isBehind && !matches(trigger, `${DISABLED},[inert] *`);
}

/** The trigger that shows, first that of the form in use. One that is hidden by itself or by its menu will do too. */
function choose(triggers: HTMLElement[], event: Event): HTMLElement | undefined {
  const form = closest(event.target, 'form');
  const shown = triggers.filter(isShown);
  return (
    shown.find(
      (trigger) => form !== null && ((trigger as HTMLButtonElement).form ?? closest(trigger, 'form')) === form,
    ) ??
    shown[0] ??
    triggers.find((trigger) => isShown(parentOf(closest(trigger, '.Menu') ?? trigger) ?? document.body))
  );
}

function isShown(element: HTMLElement): boolean {
  if (matches(element, '[hidden] *,details:not([open])>:not(summary),details:not([open])>:not(summary) *')) {
    return false;
  }
  return matches(element, 'body') || native(element).getClientRects().length > 0;
}

function clickTrigger(root: Root, event: KeyboardEvent): void {
  // Autofill fires key events that have no key.
  if (isTaken(event) || event.repeat || !('key' in event)) return;
  const isPlain = !event.ctrlKey && !event.metaKey;
  const isTyping = matches(event.composedPath()[0], TAKES_KEYS);
  if ((isPlain || event.getModifierState('AltGraph')) && isTyping) return;
  const candidates = queryAll(root, TRIGGERS).filter(
    (one) => hotkeysOf(one).some((hotkey) => isPressed(hotkey, event)) && isInReach(one, event),
  );
  const trigger = choose(candidates, event);
  if (!trigger) return;
  event.preventDefault();
  if (matches(trigger, ':read-write,select')) native(trigger).focus();
  if (!matches(trigger, 'select,:read-write:not([data-x-toggle])')) native(trigger).click();
}

function announceHotkeys(trigger: HTMLElement): void {
  const names = hotkeysOf(trigger).map(({ modifiers, key }) =>
    [...modifiers, key.replace(/^./, (first) => first.toUpperCase())].join('+'),
  );
  if (names.length > 0) setAttributes(trigger, { 'aria-keyshortcuts': names.join(' ') });
}

/** `data-x-hotkey="mod+k"` clicks its element, or focuses its field. */
export const Hotkey: Plugin = {
  name: 'hotkey',
  markup: TRIGGERS,
  attributeFilter: ['data-x-hotkey', 'aria-keyshortcuts'],
  connect: { [TRIGGERS]: announceHotkeys },
  listen: (_delegate, root) => on(root, 'keydown', undefined, (event) => clickTrigger(root, event)),
};
