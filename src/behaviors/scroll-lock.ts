import { onAbort } from '../core/events.js';

/** Stops the page from scrolling until `signal` aborts, keeping the room that its scrollbar took. */
export const lockScroll = (signal: AbortSignal): void => {
  const html = document.documentElement;
  const hasScrollbar = innerWidth > html.clientWidth;
  // An animation's end state leaves no inline style for a page cache to store or a morph to drop, and locks stack.
  const hold = (element: Element, style: PropertyIndexedKeyframes): void => {
    // A new gutter makes Chromium restyle the whole page. Any delay lets the overlay's first frame go ahead of that.
    const animation = element.animate(style, { fill: 'forwards', delay: +hasScrollbar });
    animation.persist();
    onAbort(signal, () => animation.cancel());
  };
  if (hasScrollbar) hold(html, { scrollbarGutter: 'stable' });
  // The viewport takes its overflow from <body> unless <html> has its own. Locking the other unsticks sticky headers.
  hold(getComputedStyle(html).overflow === 'visible' ? document.body : html, { overflow: 'hidden' });
};
