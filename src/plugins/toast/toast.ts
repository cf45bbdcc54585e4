import { dismiss, onDismiss } from '../../behaviors/overlays/dismiss.js';
import { CLOSE, createIconButton } from '../../behaviors/page/icons.js';
import { REGION_DELAY } from '../../behaviors/page/status.js';
import { createElement, matches, native, query, setAttributes } from '../../core/dom.js';
import { emit, isAllowed, type ToggleEvents } from '../../core/events.js';
import { ensureId } from '../../core/ids.js';
import { defineInstances } from '../../core/instances.js';
import type { Options } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { warn } from '../../core/warn.js';
import { schema, type ToastOptions } from './options.js';
import { createStack, type Stack } from './stack.js';

declare global {
  interface GlobalEventHandlersEventMap extends ToggleEvents<'toast'> {}
}

const DISMISS = '[data-x-dismiss=toast]';

/** The step of the countdown, in milliseconds. */
const TICK = 100;

/** More at once than this come from a runaway loop, and would freeze the page. */
const MOST_TOASTS = 1000;

let stack: Stack | undefined;

function stackFor(toast: HTMLElement): Stack {
  if (stack?.isUsable === true) return stack;
  stack?.dispose();
  stack = createStack(toast);
  return stack;
}

function addCloseButton(toast: HTMLElement, label: string): void {
  const own = query(toast, `${DISMISS}[data-oriel-close]`);
  if (!own && query(toast, `${DISMISS}:not(.Toast__action)`)) return;
  const button = own ?? native(toast).appendChild(createIconButton(CLOSE, label));
  setAttributes(button, { 'data-x-dismiss': 'toast', 'data-oriel-close': true, 'aria-label': label });
}

function createToast(
  toast: HTMLElement,
  options: () => Options<typeof schema>,
  lifetime: AbortSignal,
): { show(): void; hide(): void } {
  let hasShown = false;
  let elapsed = 0;

  function hide(): void {
    dismiss('toast', toast);
  }

  function countDown(): void {
    const { duration } = options();
    if (lifetime.aborted || duration === 0) return;
    if (!document.hidden && stack?.isInUse !== true) elapsed += TICK;
    if (elapsed > duration) hide();
    else setTimeout(countDown, TICK);
  }

  function show(): void {
    // A morph takes the mark away when it turns this toast into the server's next one.
    const isMarked = matches(toast, '[data-oriel-shown]');
    if (hasShown && isMarked) return addCloseButton(toast, options().closeLabel);
    // One that a page cache stored while it showed has had its turn.
    if (isMarked || !isAllowed(toast, 'show.toast')) return native(toast).remove();
    if (!hasShown && stackFor(toast).size >= MOST_TOASTS) {
      warn('toast', document.body, `${MOST_TOASTS} toasts show already, so further ones are left out`);
      return native(toast).remove();
    }
    if (!hasShown) setTimeout(countDown);
    hasShown = true;
    elapsed = 0;
    setAttributes(toast, { 'data-oriel-shown': true });
    ensureId(toast);
    addCloseButton(toast, options().closeLabel);
    stackFor(toast).add(toast, options().duration !== 0, lifetime);
    // Screen readers only announce what appears in a live region that was already there.
    const waiting = native(toast).animate({ visibility: ['hidden', 'hidden'] }, REGION_DELAY);
    waiting.onfinish = () => emit(toast, 'shown.toast');
  }

  return { show, hide };
}

const TOASTS = '.Toast:not(html,body,.ToastStack,:has(.ToastStack),.Toast *)';

const toasts = defineInstances('toast', TOASTS, schema, createToast);

export const Toast: Plugin & typeof toasts = {
  ...toasts,
  markup: `.Toast,${DISMISS}`,
  clicks: DISMISS,
  // The stack follows modals as they open and close.
  attributeFilter: ['open'],
  connect: { [TOASTS]: (element: HTMLElement) => toasts.getOrCreateInstance(element)?.show() },
  listen: (delegate) => onDismiss(delegate, toasts, TOASTS),
};

/** Shows a message, as text, and returns its element. Needs the `Toast` plugin to be started. */
export function toast(text: string, { tone, title, ...options }: ToastOptions = {}): HTMLElement {
  const element = createElement('div', { class: tone === undefined ? 'Toast' : `Toast Toast--${tone}` }, text);
  if (title !== undefined) element.prepend(createElement('strong', { class: 'Toast__title' }, title), ' ');
  document.body.append(element);
  toasts.getOrCreateInstance(element, options)?.show();
  return element;
}
