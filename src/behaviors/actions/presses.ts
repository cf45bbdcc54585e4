import { matches } from '../../core/dom.js';
import { BEFORE_ALL, type Delegate } from '../../core/plugin.js';
import { refuseEarlyFetches } from '../../hosts/early-fetches.js';

/**
 * Lets nothing come before the click on a match of `selector`, as libraries follow links on hover, on the way down or on
 * Enter. The browser still focuses it and fires the click.
 */
export function withholdPresses(delegate: Delegate, selector: string): void {
  const conceal = (_control: HTMLElement, event: Event): void => event.stopImmediatePropagation();
  for (const name of ['pointerdown', 'mousedown', 'touchstart'] as const) delegate(name, selector, conceal, BEFORE_ALL);
  delegate(
    'keydown',
    selector,
    (control, event) => {
      if (event.key === 'Enter' && matches(event.target, 'a[href]')) conceal(control, event);
    },
    BEFORE_ALL,
  );
  refuseEarlyFetches(selector);
}
