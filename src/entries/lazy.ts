import { lendBase } from 'oriel:packs';
import { start } from '../core/start.js';
import { Discovery } from '../lazy/discover.js';
import { holdUntilLoaded } from '../lazy/hold.js';
import { fetchLanguages } from '../lazy/languages.js';
import { api, load, startPack } from '../lazy/load.js';
import * as base from '../packs/base.js';
import type * as Oriel from '../packs/index.js';

/** Needs no markup, so it stands in until its pack replaces it. */
async function confirm(...question: Parameters<typeof Oriel.confirm>): Promise<boolean> {
  return (await load('confirm')) && (api as typeof Oriel).confirm(...question);
}

// Another copy of Oriel stays in charge. An element with the id "Oriel" is no such copy.
const page = globalThis as { Oriel?: { confirm?: unknown } };
if ('document' in globalThis && page.Oriel?.confirm === undefined) {
  page.Oriel = Object.assign(api, { load, confirm });
  lendBase();
  holdUntilLoaded();
  fetchLanguages();
  // First, so that the packs are on their way while the base connects.
  start([Discovery]);
  startPack('base', base);
}
