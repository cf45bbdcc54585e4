import type { Root } from '../core/dom.js';
import { type Listener, type Words } from './words.js';
/** Hears a word from every host, for the whole page. A listener that is given twice counts once. */
export declare function hear<Word extends keyof Words>(root: Root, word: Word, listener: Listener<Word>): void;
