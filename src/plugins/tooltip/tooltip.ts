import { onDismiss } from '../../behaviors/dismiss.js';
import { addAttributes, ensureId, setDescribedBy } from '../../core/dom.js';
import { defineInstances } from '../../core/instances.js';
import { readOptions } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { find, referenceOf, targetOf } from '../../core/target.js';
import { createTooltip, TOGGLES } from './instance.js';
import { schema } from './options.js';
import { GENERATED, SHORT_FORM, wireShortForm } from './short-form.js';

const TRIGGERS = `${SHORT_FORM},${TOGGLES},.TooltipTarget:has(+.Tooltip:not(.is-hidden,.is-visible))`;

const tooltips = defineInstances('tooltip', `.Tooltip,${SHORT_FORM}`, schema, createTooltip);

const describe = (trigger: Element | null, tip: Element | null | undefined): void => {
  if (!trigger || !tip) return;
  addAttributes(tip, { role: 'tooltip' });
  if (!trigger.getAttribute('aria-labelledby')?.includes(ensureId(tip))) setDescribedBy(trigger, ensureId(tip), true);
};

/** The element that holds a trigger's options, and what opens it. */
const resolve = (trigger: HTMLElement): [element: Element | null | undefined, opensOn: string[], delay: number] => {
  const isToggle = trigger.matches(TOGGLES);
  const element = isToggle
    ? targetOf('tooltip', trigger)
    : trigger.matches(SHORT_FORM)
      ? trigger
      : trigger.nextElementSibling;
  const options = readOptions('tooltip', schema, element ?? trigger);
  return [element, options.trigger[0] ? options.trigger : isToggle ? ['click', 'hover'] : ['hover'], options.delay];
};

export const Tooltip: Plugin & typeof tooltips = {
  ...tooltips,
  attributeFilter: ['data-x-tooltip', 'aria-describedby', 'aria-description', 'aria-label'],
  connect: {
    [SHORT_FORM](host: HTMLElement) {
      wireShortForm(host);
      tooltips.getInstance(host)?.sync();
    },
    [TOGGLES]: (trigger: HTMLElement) => describe(trigger, find(trigger, referenceOf(trigger))),
    '.TooltipTarget+.Tooltip': (tip: HTMLElement) => describe(tip.previousElementSibling, tip),
    // Left in HTML that a page cache stored while the tooltip showed.
    [`${GENERATED}:not(:popover-open)`]: (tip: HTMLElement) => tip.remove(),
  },
  listen(delegate) {
    let isTouch: boolean;
    let pendingHover: ReturnType<typeof setTimeout> | undefined;
    const peek = (trigger: HTMLElement, isHover?: boolean): void => {
      const [element, opensOn, delay] = resolve(trigger);
      const open = (): void => tooltips.getOrCreateInstance(element)?.peek(trigger);
      if (!opensOn.includes('hover')) return;
      clearTimeout(pendingHover);
      if (isHover && delay) pendingHover = setTimeout(() => trigger.matches(':hover') && open(), delay);
      else open();
    };
    delegate('pointerover', TRIGGERS, (trigger, event) => {
      isTouch = event.pointerType === 'touch';
      // Moving within the trigger must not bring back what Escape dismissed.
      if (!isTouch && !trigger.contains(event.relatedTarget as Node | null)) peek(trigger, true);
    });
    delegate('focusin', TRIGGERS, (trigger, event) => {
      // Nor must the focus, when it comes back from the tooltip's close button.
      const isComingBack = (event.relatedTarget as Element | null)?.closest('.Tooltip');
      if (!isComingBack && event.target.matches(':focus-visible')) peek(trigger);
    });
    delegate('click', TRIGGERS, (trigger, event) => {
      const [element, opensOn] = resolve(trigger);
      if (event.target.closest('.Tooltip')) return;
      const isTap = isTouch && opensOn.includes('hover') && !trigger.matches('[aria-haspopup]');
      if (!opensOn.includes('click') && !isTap) return;
      clearTimeout(pendingHover);
      tooltips.getOrCreateInstance(element)?.toggle(trigger);
    });
    onDismiss(delegate, tooltips, '.Tooltip');
  },
};
