import * as Oriel from '../index.js';

// A second copy of the script leaves the first in charge. An element with the id "Oriel" is no such copy.
const page = globalThis as { Oriel?: Partial<typeof Oriel> };
if (!page.Oriel?.confirm) {
  page.Oriel = Oriel;
  Oriel.start(Oriel.plugins);
}
