import type { Root } from '../core/dom.js';
import { isFirstTime } from '../core/shared.js';
import { followBrowser, followSubmits } from './browser.js';
import { followHtmx2 } from './htmx-2.js';
import { followHtmx4 } from './htmx-4.js';
import { followLivewire } from './livewire.js';
import { followRailsUjs } from './rails-ujs.js';
import { followTurbo } from './turbo.js';
import { followUnpoly } from './unpoly.js';
import { type Listener, listenersOf, type Words } from './words.js';

/** What htmx, Turbo, Unpoly and Livewire put into `history.state`. */
const ROUTER_KEYS = ['htmx', 'turbo', 'up', 'alpine'];

function followAll(): void {
  followBrowser(ROUTER_KEYS);
  followHtmx2();
  followHtmx4();
  followTurbo();
  followRailsUjs();
  followLivewire();
  followUnpoly();
}

/** Hears a word from every host, for the whole page. A listener that is given twice counts once. */
export function hear<Word extends keyof Words>(root: Root, word: Word, listener: Listener<Word>): void {
  if (isFirstTime(document, 'hosts')) followAll();
  if (isFirstTime(root, 'submits')) followSubmits(root);
  listenersOf(word).add(listener);
}
