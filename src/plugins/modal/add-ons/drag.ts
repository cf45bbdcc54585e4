import { addAttributes } from '../../../core/dom.js';
import { on } from '../../../core/events.js';
import { flag, type Options, text } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { partsOf } from '../parts.js';
import { defineAddOn } from './define.js';

const schema = { draggable: flag(false), dragLabel: text('Move with the arrow keys') };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof schema> {}
}

/** How far one key press moves the dialog, in pixels. */
const STEP = 16;

/** Lets the header move the dialog, within the viewport. */
export const ModalDrag: Plugin = defineAddOn('modalDrag', schema, (dialog, options, signal) => {
  const header = partsOf(dialog, '.ModalHeader')[0];
  const surface = partsOf(dialog, '.ModalDialog')[0];
  if (!header || !surface || !options().draggable) return;
  header.classList.add('is-draggable');
  addAttributes(header, { tabindex: 0, role: 'group', 'aria-label': options().dragLabel });

  // Offsets, because a transform would trap and clip a rail.
  const { style } = surface;
  const box = (): DOMRect => surface.getBoundingClientRect();
  const moveTo = (x: number, y: number): void => {
    // Firefox would scroll to a margin that is pushed over the edge.
    style.margin = '0';
    style.inset = '';
    style.left = `${Math.max(0, Math.min(x, dialog.clientWidth - box().width)) - box().x}px`;
    style.top = `${Math.max(0, Math.min(y, dialog.clientHeight - box().height)) - box().y}px`;
  };
  style.margin = style.inset = '';
  on(window, 'resize', signal, () => (style.margin = style.inset = ''));

  let grabX: number;
  let grabY: number;
  on(header, 'pointerdown', signal, (event) => {
    if (event.button || event.target.closest('button,a,input,select,label')) return;
    grabX = event.x - box().x;
    grabY = event.y - box().y;
    header.setPointerCapture(event.pointerId);
  });
  on(header, 'pointermove', signal, (event) => {
    if (event.target === header && header.hasPointerCapture(event.pointerId)) moveTo(event.x - grabX, event.y - grabY);
  });
  on(header, 'keydown', signal, (event) => {
    const step = (direction: string): number => (event.key === `Arrow${direction}` ? STEP : 0);
    if (event.target !== header || event.altKey || !/^Arrow/.test(event.key)) return;
    event.preventDefault();
    moveTo(box().x + step('Right') - step('Left'), box().y + step('Down') - step('Up'));
  });
});
