import { labelsOf } from '../../behaviors/fields/labels.js';
import { attributeOf, closest, queryAll } from '../../core/dom.js';
import { isFilled, isLabelled, spokenText } from '../accessible-name.js';
import type { Check } from '../problem.js';

const CONTROLS = 'button,a[href],summary,[role=button]';

export const unnamedButton: Check = {
  name: 'unnamed-button',
  selector: 'button,a.Button,[role=button]',
  inspect(button) {
    const hasText = [spokenText(button), attributeOf(button, 'data-x-tooltip')].some(isFilled);
    const isHidden = closest(button, '[aria-hidden=true],[hidden]:is(button,a)') !== null;
    if (isHidden || hasText || isLabelled(button) || labelsOf(button).length > 0) return undefined;
    return 'This button has no name, so a screen reader says only "button". Put <span class="sr-only">its name</span> in it.';
  },
};

export const doubleLabel: Check = {
  name: 'double-label',
  selector: `:is(${CONTROLS})[aria-label]:not([data-oriel-named])`,
  inspect(control) {
    const text = queryAll(control, '.sr-only,.visually-hidden,.accessibility-hidden').map(spokenText).join(' ').trim();
    if (text === '' || !isFilled(attributeOf(control, 'aria-label'))) return undefined;
    return `aria-label replaces the hidden text "${text}", which is then never read. Keep one of the two.`;
  },
};

export const duplicateTileLink: Check = {
  name: 'duplicate-tile-link',
  selector: '.Tile a[href]:not([href="#"],[href=""])',
  inspect(element) {
    const link = element as HTMLAnchorElement;
    const tile = closest(link, '.Tile') ?? link;
    // A tile's menu or dialog may repeat its link, and a link hidden from everyone but the mouse is no second stop.
    const stops = queryAll<HTMLAnchorElement>(tile, 'a[href]:not([aria-hidden=true][tabindex^="-"])').filter(
      (other) => closest(other, '.Tile,dialog,[popover]') === tile && other.href === link.href,
    );
    if (stops.indexOf(link) <= 0) return undefined;
    return `This tile links to "${attributeOf(link, 'href')}" twice. Keep one link, and stretch it with .Tile__target--covering.`;
  },
};
