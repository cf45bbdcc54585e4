import { isFirstTime } from './marks.js';

/** Reports bad markup once for each element and cause. */
export const warn = (plugin: string, element: Node, cause: string): void => {
  if (isFirstTime(element, cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
};

/** For reading an author's text, where a syntax error only means "no result". */
export const attempt = <Result>(read: () => Result): Result | undefined => {
  try {
    return read();
  } catch {
    // No result.
  }
};
