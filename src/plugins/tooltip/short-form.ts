import { scopeClassAt } from '../../behaviors/scope.js';
import {
  addAttributes,
  createElement,
  ensureId,
  query,
  rootOf,
  setAttributes,
  setDescribedBy,
} from '../../core/dom.js';
import { onAbort } from '../../core/events.js';

export const SHORT_FORM = '[data-x-tooltip]';
export const GENERATED = '[data-x-element=tooltip]';

export const textOf = (host: Element): string => host.getAttribute('data-x-tooltip')?.trim() ?? '';

const hasText = (node: Node): unknown => {
  if ((node as Element).matches?.('[aria-hidden=true],select,textarea') ?? node instanceof Comment) return false;
  // Most hold only text. Reading that at once is much faster than visiting the children.
  return (node as Element).firstElementChild ? [...node.childNodes].some(hasText) : node.textContent?.trim();
};

const hasOwnName = (host: HTMLElement): unknown =>
  hasText(host) ||
  host.matches('[aria-label]:not([data-oriel-named]),[aria-labelledby],[alt],input:is([type=submit],[type=button])') ||
  (host as HTMLInputElement).labels?.[0] ||
  query(host, '[aria-label],[alt]:not([alt=""])');

/** The text describes its element, or names one that has no name, before any tooltip exists. */
export const wireShortForm = (host: HTMLElement): void => {
  const text = textOf(host) || null;
  if (hasOwnName(host)) {
    if (host.hasAttribute('data-oriel-named')) setAttributes(host, { 'aria-label': null, 'data-oriel-named': null });
    setAttributes(host, { 'aria-description': text === host.getAttribute('aria-label') ? null : text });
  } else {
    setAttributes(host, { 'aria-label': text, 'aria-description': null, 'data-oriel-named': true });
    // An element without a role cannot have a name.
    if (host.matches('span,div,i,svg')) addAttributes(host, { role: 'img' });
  }
};

/** Makes the tooltip of a short form, until `signal` aborts. */
export const renderShortForm = (host: HTMLElement, signal: AbortSignal): HTMLElement => {
  const tip = createElement(
    'span',
    { class: 'Tooltip', role: 'tooltip', dir: getComputedStyle(host).direction, 'data-x-element': 'tooltip' },
    textOf(host),
    createElement('span', { class: 'Tooltip__arrow' }),
  );
  // A sibling would upset the page's `:last-child` and `+` rules. These ancestors keep the theme and are not inert.
  const homes = `dialog,[popover],[data-x-theme],main,body,.${scopeClassAt(host)}`;
  (host.parentElement?.closest(homes) ?? rootOf(host)).append(tip);

  setDescribedBy(host, ensureId(tip), host.matches('[aria-description]'));
  onAbort(signal, () => {
    setDescribedBy(host, tip.id, false);
    tip.remove();
  });
  return tip;
};
