import { closest, contains, matches, native, parentOf, query } from '../../core/dom.js';
import { listOf, readOptions } from '../../core/options.js';
import { findTarget } from '../../core/target.js';
import type { Check } from '../problem.js';

const FOCUSABLE =
  ':is(a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,[controls],[tabindex],' +
  '[contenteditable]:not([contenteditable=false])):not(:disabled)';

const tooltipSchema = { trigger: listOf(['click', 'hover', 'manual'], ['hover']) };

/** Whether something from `element` up to `container` hides it from everyone. A closed dialog further up does not count. */
function isOutOfReach(element: Element, container: Element): boolean {
  if (closest(element, '[inert],[hidden]') || getComputedStyle(element).visibility === 'hidden') return true;
  for (let node: Element | null = element; node && contains(container, node); node = parentOf(node)) {
    if (getComputedStyle(node).display === 'none') return true;
  }
  return false;
}

export const hiddenFocusable: Check = {
  name: 'hidden-focusable',
  selector: `:is([aria-hidden=true],[aria-hidden=true] *)${FOCUSABLE}:not([tabindex^="-"])`,
  inspect(element) {
    if (isOutOfReach(element, closest(element, '[aria-hidden=true]') ?? element)) return undefined;
    return 'This takes the focus under aria-hidden="true", where a screen reader says nothing. Remove aria-hidden, or use hidden or inert.';
  },
};

function optionsHolderOf(trigger: HTMLElement): Element | null {
  if (matches(trigger, '[data-x-toggle=tooltip]')) return findTarget(trigger);
  return matches(trigger, '[data-x-tooltip]') ? trigger : native(trigger).nextElementSibling;
}

export const unfocusableTooltip: Check = {
  name: 'unfocusable-tooltip',
  selector:
    '[data-x-tooltip]:not([data-x-tooltip=""]),[data-x-toggle=tooltip],.TooltipTarget:has(+.Tooltip:not(.is-hidden,.is-visible))',
  inspect(trigger) {
    if (matches(trigger, FOCUSABLE) || query(trigger, FOCUSABLE)) return undefined;
    const holder = optionsHolderOf(trigger);
    if (!holder || !readOptions('tooltip', tooltipSchema, holder).trigger.includes('hover')) return undefined;
    return matches(trigger, ':disabled')
      ? 'A disabled control takes no focus, so the keyboard cannot reach its tooltip. Move the tooltip to a wrapper with tabindex="0", or use aria-disabled.'
      : 'This takes no focus, so the keyboard cannot reach its tooltip. Make it a <button>, or add tabindex="0".';
  },
};
