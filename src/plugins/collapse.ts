import { onTrigger, setControls } from '../behaviors/actions/triggers.js';
import { whenReported } from '../behaviors/fields/reports.js';
import { focusedNear, focusFirst } from '../behaviors/focus/focus.js';
import { attributeOf, closest, contains, isConnected, matches, parentOf, setAttributes } from '../core/dom.js';
import { emit, isAllowed, onAbort, type ToggleEvents } from '../core/events.js';
import { defineInstances } from '../core/instances.js';
import { onMorph } from '../core/morph.js';
import { watch } from '../core/observe.js';
import type { Plugin } from '../core/plugin.js';
import { findTarget, targetOf } from '../core/target.js';

declare global {
  interface GlobalEventHandlersEventMap extends ToggleEvents<'collapse'> {}
}

const TRIGGERS = '[data-x-toggle=collapse]';

interface CollapseApi {
  show(): void;
  hide(): void;
  toggle(): void;
}

const triggersByTarget = new WeakMap<Element, Set<HTMLElement>>();
const connected = new WeakSet<Element>();

function isOpen(target: Element): boolean {
  return attributeOf(target, 'hidden') === null;
}

function triggersOf(target: Element): HTMLElement[] {
  const triggers = triggersByTarget.get(target) ?? new Set();
  for (const trigger of triggers) if (!isConnected(trigger)) triggers.delete(trigger);
  return [...triggers];
}

function createCollapse(target: HTMLElement, _options: unknown, lifetime: AbortSignal): CollapseApi {
  const hiddenValue = attributeOf(target, 'hidden') ?? '';
  let wasServedOpen = isOpen(target);
  let wasOpen = wasServedOpen;

  function markTriggers(): void {
    wasOpen = isOpen(target);
    for (const trigger of triggersOf(target)) setAttributes(trigger, { 'aria-expanded': wasOpen });
  }

  function setOpen(shouldOpen: boolean): void {
    setAttributes(target, { hidden: shouldOpen ? null : hiddenValue });
    markTriggers();
  }

  function request(shouldOpen: boolean): void {
    const [before, after] = shouldOpen ? ['show', 'shown'] : ['hide', 'hidden'];
    if (shouldOpen === isOpen(target) || !isAllowed(target, `${before}.collapse`)) return;
    if (!shouldOpen && contains(target, focusedNear(target))) {
      focusFirst(triggersOf(target).filter((trigger) => !contains(target, trigger)));
    }
    setOpen(shouldOpen);
    emit(target, `${after}.collapse`);
  }

  onMorph(target, lifetime, () => {
    // A server that has changed its mind is followed.
    if (isOpen(target) === wasServedOpen) setOpen(wasOpen);
    else wasServedOpen = isOpen(target);
  });
  watch(target, lifetime, markTriggers);
  onAbort(lifetime, () => {
    // A swap may have put another target in its place.
    if (!isConnected(target)) triggersOf(target).filter(findTarget).forEach(connectTrigger);
  });

  return { show: () => request(true), hide: () => request(false), toggle: () => request(!isOpen(target)) };
}

const collapses = defineInstances('collapse', '*', {}, createCollapse);

function connectTrigger(trigger: HTMLElement): void {
  const target = targetOf('collapse', trigger);
  if (!target) return;
  // Only as the server sent it does `aria-expanded` tell how to start.
  const isNew = !connected.has(trigger) && !triggersByTarget.has(target);
  connected.add(trigger);
  triggersByTarget.set(target, (triggersByTarget.get(target) ?? new Set()).add(trigger));
  collapses.getOrCreateInstance(target);
  if (isNew && isOpen(target) && matches(trigger, '[aria-expanded=false i]')) setAttributes(target, { hidden: '' });
  setControls(trigger, target);
  setAttributes(trigger, { 'aria-expanded': isOpen(target) });
}

/** The browser cannot point at a field that is hidden, and would refuse the form without a word. */
function reveal(field: HTMLElement): void {
  for (let box = closest(field, '[hidden]'); box; box = closest(parentOf(box), '[hidden]')) {
    collapses.getInstance(box)?.show();
  }
}

export const Collapse: Plugin & typeof collapses = {
  ...collapses,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  attributeFilter: ['aria-expanded'],
  connect: { [TRIGGERS]: connectTrigger },
  listen(delegate) {
    onTrigger(delegate, TRIGGERS, (trigger) => {
      connectTrigger(trigger);
      collapses.getOrCreateInstance(findTarget(trigger))?.toggle();
    });
    delegate('invalid', '[hidden],[hidden] *', whenReported(reveal));
  },
};
