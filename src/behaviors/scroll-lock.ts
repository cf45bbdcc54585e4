import { onAbort } from '../core/events.js';

/** Stops the page from scrolling until `signal` aborts, keeping the room that its scrollbar took. */
export function lockScroll(signal: AbortSignal): void {
  // An animation's end state leaves no inline style for a page cache to store or a morph to drop, and locks stack.
  const hold = (element: Element, style: Keyframe): void => {
    const animation = element.animate(style as PropertyIndexedKeyframes, { fill: 'both' });
    animation.persist();
    onAbort(signal, () => animation.cancel());
  };
  const { documentElement: html, body } = document;
  if (innerWidth > html.clientWidth) hold(html, { scrollbarGutter: 'stable' });
  // The viewport takes its overflow from <body> unless <html> has its own. Locking the other unsticks sticky headers.
  hold(getComputedStyle(html).overflow === 'visible' ? body : html, { overflow: 'hidden' });
}
