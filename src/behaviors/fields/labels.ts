import { attributeOf, closest, matches, query, queryEvery, type Root, rootOf } from '../../core/dom.js';
import { idOf } from '../../core/ids.js';

interface Index {
  labels: Map<string | null, HTMLElement[]>;
  observer: MutationObserver;
}

const indexes = new WeakMap<Root, Index>();

function touchesLabel({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  const holdsLabel = (node: Node): boolean =>
    node instanceof Element && (matches(node, 'label') || query(node, 'label') !== null);
  return type === 'attributes' || [...addedNodes, ...removedNodes].some(holdsLabel);
}

function forget(root: Root): void {
  indexes.get(root)?.observer.disconnect();
  indexes.delete(root);
}

/** Serves all who ask in one burst of work, unless a label changes meanwhile. Then it goes, so idling costs nothing. */
function createIndex(root: Root): Index {
  forget(root);
  const observer = new MutationObserver((records) => {
    if (records.some(touchesLabel)) forget(root);
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['for'] });
  setTimeout(() => forget(root));
  const index: Index = { labels: new Map(), observer };
  for (const label of queryEvery(root, 'label[for]')) {
    const id = attributeOf(label, 'for');
    index.labels.set(id, [...(index.labels.get(id) ?? []), label]);
  }
  indexes.set(root, index);
  return index;
}

function labelsFor(root: Root, id: string): HTMLElement[] {
  const known = indexes.get(root);
  const index = known && !known.observer.takeRecords().some(touchesLabel) ? known : createIndex(root);
  return index.labels.get(id) ?? [];
}

/** In place of `labels`, which searches the whole page for each control. */
export function labelsOf(control: Element): HTMLElement[] {
  const id = idOf(control);
  const around = closest(control, 'label:not([for])');
  const named = id === '' ? [] : labelsFor(rootOf(control), id);
  return around ? [around, ...named] : named;
}
