import { attributeOf, closest, IGNORED, matches, query, rootOf } from './dom.js';
import { attempt, warn } from './warn.js';

/** Looks in the tree that holds `from`. Ignored content cannot stand in for an element by taking its id. */
export function byId(from: Node, id: string): HTMLElement | null {
  const found = attempt(() => rootOf(from).getElementById(id)) ?? null;
  return matches(found, IGNORED) ? bySelector(from, `#${CSS.escape(id)}`) : found;
}

function bySelector(from: Node, selector: string): HTMLElement | null {
  return attempt(() => query(rootOf(from), selector)) ?? null;
}

/** The place that an address leads to. A fragment is only ever an id, and may lead into any content. */
export function byFragment(from: Node, address: string): HTMLElement | null {
  const fragment = /#(.*)/s.exec(address)?.[1] ?? '';
  const root = rootOf(from);
  return attempt(() => root.getElementById(fragment) ?? root.getElementById(decodeURIComponent(fragment))) ?? null;
}

/** For Oriel's own attributes and calls, which take `#id` (any valid HTML id), a bare id or a selector. */
export function byReference(from: Node, reference: string): HTMLElement | null {
  return byId(from, reference.trim().replace(/^#/, '')) ?? bySelector(from, reference);
}

/** The element that a trigger says it controls. */
export function findTarget(trigger: Element): HTMLElement | null {
  const reference = attributeOf(trigger, 'data-x-target');
  if (reference !== null) return byReference(trigger, reference);
  const id = attributeOf(trigger, 'commandfor') ?? attributeOf(trigger, 'aria-controls');
  return id === null ? byFragment(trigger, attributeOf(trigger, 'href') ?? '') : byId(trigger, id);
}

/** The same, or a warning. A trigger without `data-x-target` controls its closest `enclosing`, if there is one. */
export function targetOf(plugin: string, trigger: Element, enclosing?: string): HTMLElement | null {
  const reference = attributeOf(trigger, 'data-x-target') ?? '';
  const around = reference === '' && enclosing !== undefined ? closest(trigger, enclosing) : null;
  const target = around ?? findTarget(trigger);
  if (!target) warn(plugin, trigger, `data-x-target="${reference}" matches no element`);
  return target;
}
