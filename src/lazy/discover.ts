import { packs } from 'oriel:packs';
import { translationAt } from '../core/languages.js';
import type { Plugin } from '../core/plugin.js';
import { isReady, load } from './load.js';

const seen = new Set<string>();

/** Whether the page needs a pack that it still lacks. */
export function isAwaited(pack: string): boolean {
  return seen.has(pack) && !isReady(pack);
}

/** Once only, or a pack that cannot be fetched would be asked for at every change of the page. */
function notice(pack: string, element: HTMLElement): void {
  if (!seen.has(pack)) void load(pack);
  seen.add(pack);
  // A question cannot wait for the language of its part of the page.
  translationAt(element);
}

/** Fetches the packs that the page's markup needs, now and as it changes. */
export const Discovery: Plugin = {
  name: 'discovery',
  attributeFilter: Object.values(packs).flatMap(({ markup }) => markup.match(/(data-x|aria)-[\w-]+/g) ?? []),
  connect: Object.fromEntries(
    Object.entries(packs).map(([name, { markup }]) => [markup, (element: HTMLElement) => notice(name, element)]),
  ),
};
