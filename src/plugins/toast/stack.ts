import { focusedNear } from '../../behaviors/focus/focus.js';
import { setPopoverOpen } from '../../behaviors/overlays/top-layer.js';
import { scopeClassAt } from '../../behaviors/page/scope.js';
import {
  addAttributes,
  closest,
  createElement,
  isConnected,
  matches,
  native,
  parentOf,
  query,
  queryEvery,
  setAttributes,
  textOf,
} from '../../core/dom.js';
import { on, onAbort } from '../../core/events.js';
import { ensureId, idOf, isGeneratedId } from '../../core/ids.js';
import { GENERATED, onMorph } from '../../core/morph.js';
import { onPageChange } from '../../core/observe.js';
import { byId } from '../../core/target.js';
import { swapsById } from '../../hosts/markup.js';

/** Not `:modal` alone, which a full-screen video matches too. */
const MODAL = 'dialog:modal';

export interface Stack {
  readonly isUsable: boolean;
  readonly size: number;
  /** Whether someone is reading or using a toast. */
  readonly isInUse: boolean;
  add(toast: HTMLElement, isTimed: boolean, lifetime: AbortSignal): void;
  dispose(): void;
}

/** Keeps the stack between the header and the footer of a modal whose actions it would cover. */
function clearActions(stack: HTMLElement, modal: HTMLElement | undefined): void {
  const boxOf = (selector: string): DOMRect | undefined => {
    const part = modal && query(modal, selector);
    const box = part ? native(part).getBoundingClientRect() : undefined;
    const { left, right } = native(stack).getBoundingClientRect();
    return box && box.height > 0 && box.left < right && box.right > left ? box : undefined;
  };
  const { style } = native(stack);
  style.setProperty('--_above', `${boxOf('.ModalHeader')?.bottom ?? 0}px`);
  style.setProperty('--_below', `${Math.max(0, innerHeight - (boxOf('.ModalFooter')?.top ?? innerHeight))}px`);
}

/** Takes the page's own `.ToastStack`, or makes one. */
export function createStack(first: HTMLElement): Stack {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const stack =
    query(document, '.ToastStack') ?? createElement('div', { class: 'ToastStack', 'data-oriel-generated': true });
  /** Where it belongs while no modal is open. */
  const home = parentOf(stack) ?? query(document, `.${scopeClassAt(first)}`) ?? document.body;
  /** Each toast, and whether it ends by itself. */
  const toasts = new Map<HTMLElement, boolean>();
  let hasMouse = false;
  let hasNewToasts = false;
  // An id keeps a morph from taking it for one of the server's elements.
  if (matches(stack, GENERATED)) ensureId(stack);

  /** Everything outside the topmost modal is inert, so a stack with toasts in it follows that modal. */
  function place(): void {
    const hasToasts = query(stack, '.Toast') !== null;
    if (!isConnected(home) || (!hasToasts && !isConnected(stack))) return;
    const modal = hasToasts ? (closest(focusedNear(home), MODAL) ?? queryEvery(document, MODAL).at(-1)) : undefined;
    const host = modal ?? home;
    if (parentOf(stack) !== host) native(host).append(stack);
    addAttributes(stack, { popover: 'manual', 'aria-live': 'polite' });
    setPopoverOpen(stack, hasToasts);
    if (hasToasts) clearActions(stack, modal);
    else hasMouse = false;
  }

  /** The server's next message may be sent to the id that the last one took with it. */
  function keepTarget(id: string): void {
    if (id === '' || isGeneratedId(id) || byId(document, id) || !swapsById()) return;
    native(stack).append(createElement('div', { id, hidden: true }));
  }

  /** A message that another with its id has replaced still gets its time. */
  function putBackReplaced(): void {
    for (const [toast, isTimed] of toasts) {
      const successor = isConnected(toast) || !isTimed ? null : byId(document, idOf(toast));
      if (!successor || parentOf(successor) !== stack || textOf(successor) === '') continue;
      setAttributes(toast, { id: null });
      ensureId(toast);
      native(successor).before(toast);
    }
  }

  function showNewest(): void {
    hasNewToasts = false;
    place();
    native(stack).scrollTop = native(stack).scrollHeight;
  }

  // A tap leaves `:hover` behind, so the pointer's kind has to tell.
  on(stack, 'pointerover', signal, ({ pointerType }) => (hasMouse = pointerType !== 'touch'));
  on(window, ['resize', 'shown.modal'], signal, place);
  // What enters the top layer later lies on top.
  on(document, 'fullscreenchange', signal, () => {
    setPopoverOpen(stack, false);
    place();
  });
  onPageChange(home, signal, putBackReplaced);
  onPageChange(home, signal, place);
  onMorph(stack, signal, () => native(stack).prepend(...[...toasts.keys()].filter((toast) => !isConnected(toast))));

  return {
    get isUsable() {
      return isConnected(home) && isConnected(stack);
    },
    get size() {
      return toasts.size;
    },
    get isInUse() {
      return matches(stack, hasMouse ? ':hover,:has(:focus-visible)' : ':has(:focus-visible)');
    },
    add(toast, isTimed, whileShown) {
      toasts.set(toast, isTimed);
      onAbort(whileShown, () => {
        toasts.delete(toast);
        keepTarget(idOf(toast));
      });
      if (!isConnected(stack)) native(home).append(stack);
      if (parentOf(toast) !== stack) native(stack).append(toast);
      // Once for all that arrive together.
      if (!hasNewToasts) queueMicrotask(showNewest);
      hasNewToasts = true;
    },
    dispose: () => lifetime.abort(),
  };
}
