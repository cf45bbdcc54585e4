// A FileDrop's host is either the page's box around an input, or a bare input for which a box is made.
import { createIcon } from '../../behaviors/page/icons.js';
import { closest, createElement, matches, query } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { GENERATED } from '../../core/morph.js';

export const BOXES = '.FileDrop';
export const BARE_INPUTS = `input[type=file][data-x-toggle=fileDrop]:not(${BOXES} *)`;
export const OWN_BOXES = `${BOXES}:not(${GENERATED})`;
export const HOSTS = `${OWN_BOXES},${BARE_INPUTS}`;

/** The sprite's `upload`, from Lucide. */
const UPLOAD = 'M12 3v12m5-7-5-5-5 5m14 7v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4';

export function inputOf(host: Element | null): HTMLInputElement | null {
  return host instanceof HTMLInputElement ? host : host && query<HTMLInputElement>(host, 'input[type=file]');
}

/** From a box, or from anything in it. */
export function hostOf(element: Element): Element | null {
  const box = closest(element, BOXES);
  return matches(box, GENERATED) ? (box?.previousElementSibling ?? null) : (box ?? element);
}

/** The input stays the one control for keys and screen readers. */
export function createBox(input: HTMLInputElement): { element: HTMLElement; prompt: HTMLElement } {
  const prompt = createElement('span', { class: 'FileDrop__prompt' });
  const element = createElement('span', { class: 'FileDrop', 'aria-hidden': true }, createIcon(UPLOAD), prompt);
  on(element, 'click', undefined, (event) => {
    // A label around the input would click it once more.
    event.preventDefault();
    input.focus();
    input.click();
  });
  return { element, prompt };
}
