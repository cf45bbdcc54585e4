import { warn } from '../core/warn.js';
import { inspect, rootsIn } from './inspect.js';
import type { KnownNames, Problem } from './problem.js';

/** Lets a swap finish, and Oriel wire it, before it is judged. In milliseconds. */
const PAUSE = 150;

/** Reports problems once the page has loaded and again after it changes. The result lists them on demand. */
export const watch = (known: KnownNames): (() => Problem[]) => {
  let timer: unknown;
  const schedule = (): unknown => (timer ??= setTimeout(report, PAUSE));
  // Inline styles change with every frame of a drag, and no check is about them.
  const observer = new MutationObserver(
    (records) => records.some((each) => each.attributeName !== 'style') && schedule(),
  );

  const check = (): Problem[] => rootsIn(document).flatMap((root) => inspect(root, known));

  // The whole page each time: removing one element can break another far away.
  const report = (): void => {
    timer = undefined;
    for (const root of rootsIn(document)) observer.observe(root, { subtree: true, childList: true, attributes: true });
    for (const { element, message } of check()) warn('debug', element, message);
  };

  // Stylesheets must have arrived, as they may define classes.
  if (document.readyState === 'complete') schedule();
  else addEventListener('load', schedule);
  return check;
};
