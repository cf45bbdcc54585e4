import { start } from '../core/start.js';
import { plugins } from '../packs/all.js';
import * as library from '../packs/index.js';

// Another copy of Oriel stays in charge, unless it is the lazy loader asking for help. An element with the id "Oriel"
// is no such copy.
const page = globalThis as { Oriel?: { confirm?: unknown; isFallingBack?: boolean } };
const api = { ...library, plugins, start };
if (page.Oriel?.isFallingBack === true) Object.assign(page.Oriel, api);
else if (page.Oriel?.confirm === undefined) page.Oriel = api;
if (page.Oriel.confirm === api.confirm) start(plugins);
