import { queryAll } from '../../core/dom.js';
import { isLabelled, spokenText } from '../accessible-name.js';
import type { Check } from '../problem.js';

const CONTROLS = 'button,a[href],summary,[role=button]';

export const unnamedButton: Check = {
  name: 'unnamed-button',
  selector: 'button,a.Button,[role=button]',
  inspect: (button) =>
    !button.closest('[aria-hidden=true],[hidden]:is(button,a)') &&
    !spokenText(button).trim() &&
    !isLabelled(button) &&
    !button.getAttribute('data-x-tooltip')?.trim() &&
    !(button as HTMLButtonElement).labels?.length &&
    'This button has no name, so a screen reader says only "button". Put <span class="sr-only">its name</span> in it.',
};

export const doubleLabel: Check = {
  name: 'double-label',
  selector: `:is(${CONTROLS})[aria-label]:not([data-oriel-named])`,
  inspect(control) {
    const texts = queryAll(control, '.sr-only,.visually-hidden,.accessibility-hidden');
    const text = texts.map(spokenText).join(' ').trim();
    return (
      !!text &&
      !!control.getAttribute('aria-label')?.trim() &&
      `aria-label replaces the hidden text "${text}", which is then never read. Keep one of the two.`
    );
  },
};

export const duplicateTileLink: Check = {
  name: 'duplicate-tile-link',
  selector: '.Tile a[href]:not([href="#"],[href=""])',
  inspect(link) {
    const tile = link.closest('.Tile') as Element;
    // A tile's menu or dialog may repeat its link, and a link hidden from everyone but the mouse is no second stop.
    const stops = queryAll<HTMLAnchorElement>(tile, 'a[href]:not([aria-hidden=true][tabindex^="-"])').filter(
      (other) => other.closest('.Tile,dialog,[popover]') === tile && other.href === (link as HTMLAnchorElement).href,
    );
    return (
      stops.indexOf(link as HTMLAnchorElement) > 0 &&
      `This tile links to "${link.getAttribute('href')}" twice. Keep one link, and stretch it with .Tile__target--covering.`
    );
  },
};
