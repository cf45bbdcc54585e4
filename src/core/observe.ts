import { queryAll, type Root } from './dom.js';
import { disposeRemoved } from './instances.js';
import type { Plugin } from './plugin.js';

/** From this many changes on, one native search of the root is cheaper than a search for each. */
const BULK = 50;

/** Matches around a change or inside what it added. Text nodes and roots have none. */
const matchesOf = (selector: string, record: MutationRecord): (Element | null | undefined)[] =>
  ([record.target, ...record.addedNodes] as Partial<Element>[]).flatMap((node, isAdded) =>
    node.closest ? [node.closest(selector), ...(isAdded ? queryAll(node as Element, selector) : [])] : [],
  );

/** Connects what is in `root` and what arrives later, and disposes of what leaves. */
export function observe(plugins: Plugin[], root: Root): void {
  const connectAll = (records?: MutationRecord[]): void => {
    disposeRemoved();
    const isFew = records?.every((record, index) => index + record.addedNodes.length < BULK);
    for (const { connect } of plugins) {
      for (const selector in connect) {
        const matches = isFew ? records?.flatMap((record) => matchesOf(selector, record)) : queryAll(root, selector);
        for (const element of new Set(matches)) {
          try {
            if (element?.isConnected) connect[selector]?.(element as never);
          } catch (error) {
            // One element's failure must not stop the others.
            reportError(error);
          }
        }
      }
    }
  };
  new MutationObserver(connectAll).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: plugins.flatMap((plugin) => plugin.attributeFilter ?? []),
  });
  connectAll();
}
