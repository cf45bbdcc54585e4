import { onTrigger } from '../behaviors/actions/triggers.js';
import { focusedNear } from '../behaviors/focus/focus.js';
import { announce } from '../behaviors/page/status.js';
import { native, query, setAttributes } from '../core/dom.js';
import { emit } from '../core/events.js';
import { readOptions, words } from '../core/options.js';
import type { Plugin } from '../core/plugin.js';
import { targetOf } from '../core/target.js';

declare global {
  interface GlobalEventHandlersEventMap {
    'copied.copy': CustomEvent<{ text: string }>;
  }
}

const TRIGGERS = '[data-x-toggle=copy]';

/** How long the message shows, in milliseconds. */
const MESSAGE_TIME = 2000;

const schema = {
  copiedMessage: words('Copied'),
  failedMessage: words('Could not copy'),
};

const timers = new WeakMap<Element, number>();

function isField(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

function textIn(target: HTMLElement): string {
  if (isField(target)) return target.value;
  if (target instanceof HTMLSelectElement) return Array.from(target.selectedOptions, ({ value }) => value).join('\n');
  const text = native(target).innerText;
  const keepsSpaces = /^(pre|pre-wrap|break-spaces)$/.test(getComputedStyle(query(target, 'pre') ?? target).whiteSpace);
  return keepsSpaces ? text.replace(/^\s*\n/, '').trimEnd() : text.trim();
}

/** For pages without HTTPS, which have no clipboard. If this fails too, the text is selected for copying by hand. */
function copyBySelecting(target: HTMLElement, text: string): boolean {
  if (isField(target)) target.select();
  else getSelection()?.selectAllChildren(target);
  let isCopied = false;
  // A hidden or masked target cannot be copied from the selection.
  function supplyText(event: ClipboardEvent): void {
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    isCopied = true;
  }
  document.addEventListener('copy', supplyText);
  document.execCommand('copy');
  document.removeEventListener('copy', supplyText);
  return isCopied;
}

async function write(target: HTMLElement, text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelecting(target, text);
  }
}

function say(trigger: HTMLElement, message: string): void {
  const clear = (): void => setAttributes(trigger, { 'data-x-copy-status': null });
  setAttributes(trigger, { 'data-x-copy-status': message });
  announce(trigger, message);
  clearTimeout(timers.get(trigger));
  timers.set(trigger, window.setTimeout(clear, MESSAGE_TIME));
}

async function copy(trigger: HTMLElement): Promise<void> {
  const target = targetOf('copy', trigger);
  if (!target) return;
  const text = textIn(target);
  const isCopied = await write(target, text);
  const { copiedMessage, failedMessage } = readOptions('copy', schema, trigger);
  // Selecting a field took the focus.
  if (isCopied && focusedNear(trigger) === target) trigger.focus();
  say(trigger, isCopied ? copiedMessage : failedMessage);
  if (isCopied) emit(trigger, 'copied.copy', { text });
}

export const Copy: Plugin = {
  name: 'copy',
  options: schema,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  listen: (delegate) => onTrigger(delegate, TRIGGERS, (trigger) => void copy(trigger)),
};
