import { isFirstTime } from './shared.js';

/** Reports bad markup once for each element and cause. */
export function warn(plugin: string, element: Node, cause: string): void {
  if (isFirstTime(element, cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
}

/** For reading an author's text, where a syntax error only means "no result". */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Reports a failure without letting it stop the work for other elements and plugins. */
export function isolate(work: () => void): void {
  try {
    work();
  } catch (error) {
    reportError(error);
  }
}
