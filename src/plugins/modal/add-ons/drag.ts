import { addAttributes, closest, native } from '../../../core/dom.js';
import { on } from '../../../core/events.js';
import { flag, type Options, words } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { partsOf } from '../parts.js';
import type { ModalOpenDetail } from '../types.js';
import { defineAddOn } from './define.js';

const dragSchema = { draggable: flag(false), dragLabel: words('Move with the arrow keys') };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof dragSchema> {}
}

/** How far one key press moves the dialog, in pixels. */
const STEP = 16;

const KEY_MOVES: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

function makeDraggable(
  dialog: HTMLElement,
  options: () => Options<typeof dragSchema>,
  { signal }: ModalOpenDetail,
): void {
  const [header] = partsOf(dialog, '.ModalHeader');
  const [surface] = partsOf(dialog, '.ModalDialog');
  if (!header || !surface || !options().draggable) return;
  native(header).classList.add('is-draggable');
  addAttributes(header, { tabindex: 0, role: 'group', 'aria-label': options().dragLabel });

  // Offsets, because a transform would trap and clip a rail.
  const { style } = native(surface);
  const box = (): DOMRect => native(surface).getBoundingClientRect();
  function putBack(): void {
    style.margin = '';
    style.inset = '';
  }
  function moveTo(x: number, y: number): void {
    putBack();
    // Firefox would scroll to a margin that is pushed over the edge.
    style.margin = '0';
    style.left = `${Math.max(0, Math.min(x, dialog.clientWidth - box().width)) - box().x}px`;
    style.top = `${Math.max(0, Math.min(y, dialog.clientHeight - box().height)) - box().y}px`;
  }
  putBack();
  on(window, 'resize', signal, putBack);

  let grab = { x: 0, y: 0 };
  on(header, 'pointerdown', signal, (event) => {
    if (event.button !== 0 || closest(event.target, 'button,a,input,select,label')) return;
    grab = { x: event.x - box().x, y: event.y - box().y };
    native(header).setPointerCapture(event.pointerId);
  });
  on(header, 'pointermove', signal, (event) => {
    const isDragging = event.target === header && native(header).hasPointerCapture(event.pointerId);
    if (isDragging) moveTo(event.x - grab.x, event.y - grab.y);
  });
  on(header, 'keydown', signal, (event) => {
    const move = KEY_MOVES[event.key];
    if (!move || event.target !== header || event.altKey) return;
    event.preventDefault();
    moveTo(box().x + move[0], box().y + move[1]);
  });
}

/** Lets the header move the dialog, within the viewport. */
export const ModalDrag: Plugin = defineAddOn('modalDrag', '.Modal[data-x-draggable]', dragSchema, makeDraggable);
