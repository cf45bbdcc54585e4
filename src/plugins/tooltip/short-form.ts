import { labelsOf } from '../../behaviors/fields/labels.js';
import { scopeClassAt } from '../../behaviors/page/scope.js';
import {
  addAttributes,
  attributeOf,
  closest,
  createElement,
  matches,
  native,
  parentOf,
  query,
  rootOf,
  setAttributes,
  textOf,
} from '../../core/dom.js';
import { onAbort } from '../../core/events.js';
import { ensureId, setDescribedBy } from '../../core/ids.js';

export const SHORT_FORM = '[data-x-tooltip]';

const CONTROLS = 'a[href],button,input:not([type=hidden]),select,textarea,[tabindex]';

export function shortTextOf(host: Element): string {
  return attributeOf(host, 'data-x-tooltip')?.trim() ?? '';
}

function hasText(node: Node): boolean {
  if (node instanceof Comment || matches(node, '[aria-hidden=true],select,textarea')) return false;
  // Most hold only text. Reading that at once is much faster than visiting the children.
  const hasElements = node instanceof Element && native(node).firstElementChild !== null;
  return hasElements ? Array.from(native(node).childNodes).some(hasText) : textOf(node) !== '';
}

function hasOwnName(element: HTMLElement): boolean {
  return (
    matches(
      element,
      '[aria-label]:not([data-oriel-named]),[aria-labelledby],[alt],input[type=submit],input[type=button]',
    ) ||
    hasText(element) ||
    labelsOf(element).length > 0 ||
    query(element, '[aria-label],[alt]:not([alt=""])') !== null
  );
}

/** What the text is about: a mere wrapper passes it on to the control inside, which is what takes the focus. */
function subjectOf(host: HTMLElement): HTMLElement {
  return matches(host, CONTROLS) ? host : (query(host, `:is(${CONTROLS}):not(${SHORT_FORM})`) ?? host);
}

/** The text describes its element, or names one that has no name, before any tooltip exists. */
export function exposeShortForm(host: HTMLElement): void {
  const subject = subjectOf(host);
  const given = shortTextOf(host);
  const text = given === '' ? null : given;
  if (hasOwnName(subject)) {
    if (attributeOf(subject, 'data-oriel-named') !== null) {
      setAttributes(subject, { 'aria-label': null, 'data-oriel-named': null });
    }
    setAttributes(subject, { 'aria-description': text === attributeOf(subject, 'aria-label') ? null : text });
  } else {
    setAttributes(subject, { 'aria-label': text, 'aria-description': null, 'data-oriel-named': true });
    // An element without a role cannot have a name.
    if (matches(subject, 'span,div,i,svg')) addAttributes(subject, { role: 'img' });
  }
}

/** Makes the tooltip of a short form, until `signal` aborts. */
export function renderShortForm(host: HTMLElement, signal: AbortSignal): HTMLElement {
  const tip = createElement(
    'span',
    { class: 'Tooltip', role: 'tooltip', dir: getComputedStyle(host).direction, 'data-oriel-generated': true },
    shortTextOf(host),
    createElement('span', { class: 'Tooltip__arrow' }),
  );
  // A sibling would upset the page's `:last-child` and `+` rules. These ancestors keep the theme and are not inert.
  const homes = `dialog,[popover],[data-x-theme],main,body,.${scopeClassAt(host)}`;
  native(closest(parentOf(host), homes) ?? rootOf(host)).append(tip);

  const subject = subjectOf(host);
  const id = ensureId(tip);
  setDescribedBy(subject, id, matches(subject, '[aria-description]'));
  onAbort(signal, () => {
    setDescribedBy(subject, id, false);
    tip.remove();
  });
  return tip;
}
