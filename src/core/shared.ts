// Two copies of Oriel can meet on a page: a bundle beside the CDN file, or the lazy loader and its fallback.

const STORE = Symbol.for('oriel');

/** A value of which the page has one, however many copies of Oriel ask for it. */
export function shared<Value>(name: string, initial: Value): Value {
  const page = globalThis as { [STORE]?: Record<string, unknown> };
  page[STORE] ??= {};
  const store = page[STORE];
  store[name] ??= initial;
  return store[name] as Value;
}

/** What has been done for a node: the plugins started in it, and the warnings given about it. */
export function marksOf(node: Node): Set<string> {
  const marks = shared('marks', new WeakMap<Node, Set<string>>());
  const own = marks.get(node) ?? new Set();
  marks.set(node, own);
  return own;
}

/** Marks a node, and tells whether the mark is new. */
export function isFirstTime(node: Node, mark: string): boolean {
  const marks = marksOf(node);
  const isNew = !marks.has(mark);
  marks.add(mark);
  return isNew;
}
