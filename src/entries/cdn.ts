import { start } from '../core/start.js';
import { components, plugins } from '../plugins/all.js';
import { confirm, toast } from '../plugins/index.js';

// Another copy of Oriel stays in charge. An element with the id "Oriel" is no such copy.
const page = globalThis as { Oriel?: Record<string, unknown> };
if (!page.Oriel?.confirm) {
  page.Oriel = { ...components, confirm, plugins, start, toast };
  start(plugins);
}
