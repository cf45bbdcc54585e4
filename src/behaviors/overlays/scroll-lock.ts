import { closest, matches, native } from '../../core/dom.js';
import { on, onAbort } from '../../core/events.js';

const KEY_DIRECTIONS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  PageUp: -1,
  Home: -1,
  ArrowDown: 1,
  PageDown: 1,
  End: 1,
  ' ': 1,
};

/** Whether something between the event's target and the page can scroll that way. */
function scrollsInside(event: Event, direction: number): boolean {
  return event.composedPath().some((node) => {
    if (!(node instanceof Element) || matches(node, 'html,body')) return false;
    const { scrollTop, scrollHeight, clientHeight } = native(node);
    const room = direction < 0 ? scrollTop : scrollHeight - clientHeight - scrollTop;
    return room >= 1 && /auto|scroll/.test(getComputedStyle(node).overflowY);
  });
}

/**
 * For a scrollbar that takes room. Hiding it would shift the page, and keeping its room leaves an empty strip and
 * restyles every element. So it stays, and what would scroll the page is refused or undone.
 */
function holdPosition(signal: AbortSignal): void {
  const position: ScrollToOptions = { left: scrollX, top: scrollY, behavior: 'instant' };
  on(window, 'scroll', signal, () => scrollTo(position));
  const refuseWheel = (event: WheelEvent): void => {
    const isVertical = Math.abs(event.deltaY) > Math.abs(event.deltaX) && !event.shiftKey && !event.ctrlKey;
    if (isVertical && !scrollsInside(event, event.deltaY)) event.preventDefault();
  };
  on(window, 'wheel', signal, refuseWheel, { passive: false });
  on(window, 'keydown', signal, (event) => {
    const direction = KEY_DIRECTIONS[event.key];
    const hasUseForKey = event.key === ' ' ? 'button,summary,' : '';
    const isControl = closest(event.composedPath()[0], `${hasUseForKey}input,select,textarea,[controls],:read-write`);
    if (direction !== undefined && !isControl && !scrollsInside(event, event.shiftKey ? -1 : direction)) {
      event.preventDefault();
    }
  });
}

function hideOverflow(signal: AbortSignal): void {
  const html = document.documentElement;
  // The viewport takes its overflow from <body> unless <html> has its own. Locking the other unsticks sticky headers.
  const scroller = getComputedStyle(html).overflow === 'visible' ? document.body : html;
  // An animation's end state leaves no inline style for a page cache to store or a morph to drop, and locks stack.
  const animation = scroller.animate({ overflow: 'hidden' }, { fill: 'forwards' });
  animation.persist();
  onAbort(signal, () => animation.cancel());
}

/** Stops the page from scrolling until `signal` aborts. */
export function lockScroll(signal: AbortSignal): void {
  if (innerWidth > document.documentElement.clientWidth) holdPosition(signal);
  else hideOverflow(signal);
}
