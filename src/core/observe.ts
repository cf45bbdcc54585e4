import { queryAll, type Root } from './dom.js';
import { disposeRemoved } from './instances.js';
import type { Plugin } from './plugin.js';

/** From this many changes on, searching the whole root is cheaper than searching each. */
const BULK = 500;

/** Connects what is in `root` and what arrives later, and disposes of what leaves. */
export const observe = (plugins: Plugin[], root: Root): void => {
  const connectors = plugins.flatMap((plugin) => Object.entries(plugin.connect ?? {}));
  const anySelector = `:is(${connectors.map((connector) => connector[0])})`;

  /** Where a change happened, and the matches in what it added. A text node or a root has no element methods. */
  const placesOf = (record: MutationRecord): (Partial<Element> | null)[] => [
    record.target as Element,
    ...([...record.addedNodes] as Element[]).flatMap((node) =>
      // `matches` is the cheaper test, but a form with a field of that name has no such method.
      node.firstElementChild
        ? [node.closest(anySelector), ...queryAll(node, anySelector)]
        : node.matches?.(anySelector)
          ? node
          : [],
    ),
  ];

  const connectAll = (records?: MutationRecord[]): void => {
    const changed = records && !records[BULK] && new Set(records.flatMap(placesOf));
    disposeRemoved();
    for (const [selector, connect] of connectors) {
      const matches = changed
        ? new Set([...changed].map((element) => element?.closest?.(selector)))
        : queryAll(root, selector);
      for (const element of matches) {
        try {
          if (element?.isConnected) connect(element as never);
        } catch (error) {
          // One element's failure must not stop the others.
          reportError(error);
        }
      }
    }
  };
  const observer = new MutationObserver(connectAll);
  // Attributes only afterwards, or those that the first pass writes would cause a second one.
  observer.observe(root, { subtree: true, childList: true });
  connectAll();
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: plugins.flatMap((plugin) => plugin.attributeFilter ?? []),
  });
};
