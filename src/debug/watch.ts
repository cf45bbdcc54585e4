import { warn } from '../core/warn.js';
import { inspect, rootsIn } from './inspect.js';
import type { KnownNames, Problem } from './problem.js';

/** Lets a swap finish, and Oriel connect it, before it is judged. In milliseconds. */
const PAUSE = 150;

/** Reports problems once the page has loaded and again after it changes. The result lists them on demand. */
export function watch(known: KnownNames): () => Problem[] {
  let isReportDue = false;
  // Inline styles change with every frame of a drag, and no check is about them.
  const observer = new MutationObserver((records) => {
    if (records.some(({ attributeName }) => attributeName !== 'style')) reportSoon();
  });

  function check(): Problem[] {
    return rootsIn(document).flatMap((root) => inspect(root, known));
  }

  // The whole page each time: removing one element can break another far away.
  function report(): void {
    isReportDue = false;
    for (const root of rootsIn(document)) observer.observe(root, { subtree: true, childList: true, attributes: true });
    for (const { element, message } of check()) warn('debug', element, message);
  }

  function reportSoon(): void {
    if (!isReportDue) setTimeout(report, PAUSE);
    isReportDue = true;
  }

  // Stylesheets must have arrived, as they may define classes.
  if (document.readyState === 'complete') reportSoon();
  else addEventListener('load', reportSoon);
  return check;
}
