import { CAPTURE, on, swallow } from '../../core/events.js';

/** Two presses within this many milliseconds and pixels are one gesture, whatever count the browser gives them. */
const DOUBLE_PRESS = { time: 500, distance: 8 };

/** Keeps a question from being answered by the held key or the double click that caused it. */
export function acceptOnlyFreshPresses(dialog: HTMLElement, cause: MouseEvent | undefined, signal: AbortSignal): void {
  function isSecondHalf(click: MouseEvent): boolean {
    if (click.detail > 1) return true;
    if (!cause || click.detail === 0 || cause.detail === 0) return false;
    const isNear = Math.hypot(click.clientX - cause.clientX, click.clientY - cause.clientY) < DOUBLE_PRESS.distance;
    return isNear && click.timeStamp - cause.timeStamp < DOUBLE_PRESS.time;
  }

  let hasFreshKey = false;
  on(dialog, 'keydown', signal, (event) => {
    if (!event.repeat) hasFreshKey = true;
    else if (event.key === 'Enter' || event.key === ' ') event.preventDefault();
  });
  // Space presses a button as it comes up.
  on(dialog, 'keyup', signal, (event) => {
    if (!hasFreshKey) event.preventDefault();
  });
  const onClick = (event: MouseEvent): void => {
    if (isSecondHalf(event)) swallow(event);
  };
  on(dialog, 'click', signal, onClick, CAPTURE);
}
