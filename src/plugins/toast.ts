import { dismiss, onDismiss } from '../behaviors/dismiss.js';
import { focusedNear } from '../behaviors/focus.js';
import { scopeClassAt } from '../behaviors/scope.js';
import { addAttributes, createElement, query, queryAll, setAttributes } from '../core/dom.js';
import { emit, type ToggleEvents } from '../core/events.js';
import { defineInstances } from '../core/instances.js';
import { number, type Options } from '../core/options.js';
import { ANY_CHANGE, type Plugin } from '../core/plugin.js';

declare global {
  interface GlobalEventHandlersEventMap extends ToggleEvents<'toast'> {}
}

const schema = {
  /** In milliseconds; 0 keeps the toast until it is dismissed. */
  duration: number(6000),
};

export interface ToastOptions extends Partial<Options<typeof schema>> {
  tone?: 'informative' | 'success' | 'warning' | 'danger';
  closeLabel?: string;
}

/** The step of the countdown, and the head start that a new live region gets, in milliseconds. */
const TICK = 100;

const shown = new WeakSet<Element>();
let stack: HTMLElement | undefined;
/** Where the stack belongs while no modal is open. */
let home: Element;

/** Everything outside the topmost modal is inert, so a stack with toasts in it follows that modal. */
const placeStack = (): void => {
  if (!stack || !home.isConnected) return;
  const hasToasts = !!query(stack, '.Toast');
  const host = (hasToasts && (focusedNear(home)?.closest(':modal') ?? queryAll(document, ':modal').pop())) || home;
  if (stack.parentNode !== host) host.append(stack);
  addAttributes(stack, { popover: 'manual', 'aria-live': 'polite' });
  stack.togglePopover(hasToasts);
};

const addToStack = (toast: HTMLElement): void => {
  if (!stack?.isConnected || !home.isConnected) {
    stack = query(document, '.ToastStack') ?? createElement('div', { class: 'ToastStack' });
    home = stack.parentElement ?? query(document, `.${scopeClassAt(toast)}`) ?? document.body;
  }
  if (toast.parentNode !== stack) stack.append(toast);
  placeStack();
};

const toasts = defineInstances('toast', '.Toast', schema, (toast: HTMLElement, options, lifetime) => {
  const hide = (): void => dismiss('toast', toast);
  let elapsed = 0;
  const countDown = (): void => {
    const { duration } = options();
    if (lifetime.aborted || !duration) return;
    if (!document.hidden && !stack?.matches(':hover,:focus-within')) elapsed += TICK;
    if (elapsed > duration) hide();
    else setTimeout(countDown, TICK);
  };
  setTimeout(countDown);

  return {
    show(): void {
      if (shown.has(toast)) return;
      shown.add(toast);
      // A page cache stored this one while it showed; it has had its turn.
      if (toast.matches('[data-oriel-shown]') || !emit(toast, 'show.toast', {}, true)) return toast.remove();
      setAttributes(toast, { 'data-oriel-shown': true });
      addToStack(toast);
      // Screen readers only announce what appears in a live region that was already there.
      toast.animate({ visibility: ['hidden', 'hidden'] }, TICK).onfinish = () => emit(toast, 'shown.toast', {});
    },
    hide,
  };
});

export const Toast: Plugin & typeof toasts = {
  ...toasts,
  attributeFilter: ['open'],
  connect: {
    // A modal may have opened, closed or left.
    [ANY_CHANGE]: placeStack,
    '.Toast': (element: HTMLElement) => toasts.getOrCreateInstance(element)?.show(),
  },
  listen: (delegate) => onDismiss(delegate, toasts, '.Toast'),
};

/** Shows a message, as text, and returns its element. Needs the `Toast` plugin to be started. */
export const toast = (text: string, options: ToastOptions = {}): HTMLElement => {
  const element = createElement(
    'div',
    { class: `Toast${options.tone ? ` Toast--${options.tone}` : ''}`, 'data-x-duration': options.duration },
    text,
    createElement(
      'button',
      {
        type: 'button',
        class: 'Button Button--tertiary Button--square',
        'aria-label': options.closeLabel ?? 'Dismiss',
        'data-x-dismiss': 'toast',
      },
      '\u00d7',
    ),
  );
  document.body.append(element);
  toasts.getOrCreateInstance(element)?.show();
  return element;
};
