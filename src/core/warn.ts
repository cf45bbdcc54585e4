const reported = new WeakMap<Node, Set<string>>();

/** Reports bad markup once for each element and cause. */
export const warn = (plugin: string, element: Node, cause: string): void => {
  const causes = reported.get(element) ?? new Set();
  if (!causes.has(cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
  reported.set(element, causes.add(cause));
};

/** For reading an author's text, where a syntax error only means "no result". */
export const attempt = <Result>(read: () => Result): Result | undefined => {
  try {
    return read();
  } catch {
    // No result.
  }
};
