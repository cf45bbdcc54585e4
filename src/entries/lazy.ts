import { api, load } from '../lazy/load.js';
import { watchPage } from '../lazy/watch.js';
import type * as Oriel from '../plugins/index.js';

const loaded = api as typeof Oriel;

/** Stand-ins for the functions that need no markup. Their modules replace them. */
const functions = {
  load,
  confirm: async (...question: Parameters<typeof Oriel.confirm>) =>
    (await load('modal-add-ons')) && loaded.confirm(...question),
  toast: async (...message: Parameters<typeof Oriel.toast>) => (await load('toast')) && loaded.toast(...message),
};

// Another copy of Oriel stays in charge. An element with the id "Oriel" is no such copy.
const page = globalThis as { Oriel?: Partial<typeof functions> };
if ('document' in globalThis && !page.Oriel?.confirm) {
  page.Oriel = Object.assign(api, functions);
  watchPage();
}
