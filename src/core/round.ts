let results: Map<unknown, WeakMap<Node, unknown>> | undefined;

/** Runs one round of connecting. */
export function inRound(work: () => void): void {
  const outer = results;
  results = new Map();
  work();
  results = outer;
}

/**
 * Wraps work that many elements ask for, such as a search of their whole root, so that a round of connecting does it
 * once for each node. That keeps connecting linear. Outside a round it runs every time.
 */
export function oncePerRound<N extends Node, Result>(work: (node: N) => Result): (node: N) => Result {
  return (node) => {
    const known = results?.get(work) ?? new WeakMap<Node, unknown>();
    results?.set(work, known);
    if (!known.has(node)) known.set(node, work(node));
    return known.get(node) as Result;
  };
}
