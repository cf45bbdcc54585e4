import { onDismiss } from '../../behaviors/overlays/dismiss.js';
import { addAttributes, closest, contains, matches, native, onlyIf, setAttributes } from '../../core/dom.js';
import { ensureId, idsIn, setDescribedBy } from '../../core/ids.js';
import { defineInstances } from '../../core/instances.js';
import { GENERATED } from '../../core/morph.js';
import { readOptions } from '../../core/options.js';
import type { Delegate, Plugin } from '../../core/plugin.js';
import { findTarget, targetOf } from '../../core/target.js';
import { createTooltip, isEmpty, TOGGLES } from './instance.js';
import { schema, type TooltipOptions } from './options.js';
import { exposeShortForm, SHORT_FORM } from './short-form.js';

const TRIGGERS = `${SHORT_FORM},${TOGGLES},.TooltipTarget:has(+.Tooltip:not(.is-hidden,.is-visible))`;
const CLICKS = `${TOGGLES},[data-x-dismiss=tooltip]`;

/** The focus that comes from one of these is being handed back, and nobody has asked for a hint. */
const CLOSING = '.Tooltip,dialog:not([open]),[popover]:not(:popover-open)';

const tooltips = defineInstances('tooltip', `.Tooltip,${SHORT_FORM}`, schema, createTooltip);

function describe(trigger: Element | null, tip: Element | null): void {
  if (!trigger || !tip) return;
  addAttributes(tip, { role: 'tooltip' });
  const id = ensureId(tip);
  if (!idsIn(trigger, 'aria-labelledby').includes(id)) setDescribedBy(trigger, id, true);
}

function connectTip(tip: HTMLElement): void {
  // Left in HTML that a page cache stored while the tooltip showed.
  if (matches(tip, `${GENERATED}:not(:popover-open)`)) return native(tip).remove();
  setAttributes(tip, { 'data-oriel-empty': onlyIf(isEmpty(tip)) });
  if (matches(tip, '.TooltipTarget+*')) describe(native(tip).previousElementSibling, tip);
}

/** The element that holds a trigger's instance and options. */
function holderOf(trigger: HTMLElement): Element | null {
  if (matches(trigger, TOGGLES)) return targetOf('tooltip', trigger);
  return matches(trigger, SHORT_FORM) ? trigger : native(trigger).nextElementSibling;
}

function opensOn(trigger: HTMLElement, way: TooltipOptions['trigger'][number]): boolean {
  const ways = readOptions('tooltip', schema, holderOf(trigger) ?? trigger).trigger;
  if (ways.length > 0) return ways.includes(way);
  return way === 'hover' || matches(trigger, TOGGLES);
}

function listenToTriggers(delegate: Delegate): void {
  let isTouch = false;
  let isModalClosing = false;
  let pendingHover: ReturnType<typeof setTimeout> | undefined;

  function peek(trigger: HTMLElement): void {
    clearTimeout(pendingHover);
    tooltips.getOrCreateInstance(holderOf(trigger))?.peek(trigger);
  }

  delegate('pointerover', TRIGGERS, (trigger, event) => {
    isTouch = event.pointerType === 'touch';
    // Moving within the trigger must not bring back what Escape dismissed.
    if (isTouch || contains(trigger, event.relatedTarget as Node | null) || !opensOn(trigger, 'hover')) return;
    const { delay } = readOptions('tooltip', schema, holderOf(trigger) ?? trigger);
    if (delay === 0) return peek(trigger);
    clearTimeout(pendingHover);
    pendingHover = setTimeout(() => {
      if (matches(trigger, ':hover')) peek(trigger);
    }, delay);
  });
  delegate('hide.modal', 'dialog', () => {
    isModalClosing = true;
    setTimeout(() => (isModalClosing = false));
  });
  delegate('focusin', TRIGGERS, (trigger, event) => {
    const isHandedBack = isModalClosing || closest(event.relatedTarget, CLOSING) !== null;
    if (!isHandedBack && matches(event.target, ':focus-visible') && opensOn(trigger, 'hover')) peek(trigger);
  });
  delegate('click', TRIGGERS, (trigger, event) => {
    if (closest(event.target, '.Tooltip')) return;
    const isTap = isTouch && opensOn(trigger, 'hover') && !matches(trigger, '[aria-haspopup]');
    if (!isTap && !opensOn(trigger, 'click')) return;
    clearTimeout(pendingHover);
    tooltips.getOrCreateInstance(holderOf(trigger))?.toggle(trigger);
  });
}

export const Tooltip: Plugin & typeof tooltips = {
  ...tooltips,
  markup: `${CLICKS},.Tooltip,${SHORT_FORM}`,
  clicks: CLICKS,
  attributeFilter: ['data-x-tooltip', 'aria-describedby', 'aria-description', 'aria-label'],
  connect: {
    [SHORT_FORM](host: HTMLElement) {
      exposeShortForm(host);
      tooltips.getInstance(host)?.sync();
    },
    [TOGGLES]: (trigger: HTMLElement) => describe(trigger, findTarget(trigger)),
    '.Tooltip': connectTip,
  },
  listen(delegate) {
    listenToTriggers(delegate);
    onDismiss(delegate, tooltips, '.Tooltip');
  },
};
