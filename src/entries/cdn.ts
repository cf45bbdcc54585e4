import { start } from '../core/start.js';
import { plugins } from '../plugins/all.js';
import * as exported from '../plugins/index.js';

// Another copy of Oriel stays in charge. An element with the id "Oriel" is no such copy.
const page = globalThis as { Oriel?: { confirm?: unknown } };
if (!page.Oriel?.confirm) {
  page.Oriel = { ...exported, plugins, start } as typeof exported;
  start(plugins);
}
