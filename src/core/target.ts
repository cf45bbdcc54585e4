import { queryAll, rootOf } from './dom.js';
import { attempt, warn } from './warn.js';

/** Finds `#id` (any valid HTML id), a bare id or a selector in the tree that holds `from`. */
export const find = (from: Node, reference: string): HTMLElement | null | undefined =>
  attempt(
    () => rootOf(from).getElementById(reference.trim().replace(/^#/, '')) ?? queryAll(rootOf(from), reference)[0],
  );

/** What a trigger says it controls; empty when it names nothing. */
export const referenceOf = (trigger: Element): string =>
  trigger.getAttribute('data-x-target') ??
  trigger.getAttribute('commandfor') ??
  trigger.getAttribute('aria-controls') ??
  trigger.getAttribute('href')?.split('#')[1] ??
  '';

/** The element that a trigger controls, or a warning. One that names nothing controls its closest `enclosing`. */
export const targetOf = (plugin: string, trigger: Element, enclosing?: string): HTMLElement | null | undefined => {
  const reference = referenceOf(trigger);
  const target =
    (!trigger.getAttribute('data-x-target') && enclosing && trigger.closest<HTMLElement>(enclosing)) ||
    find(trigger, reference);
  if (!target) warn(plugin, trigger, `data-x-target="${reference}" matches no element`);
  return target;
};
