import { LANGUAGE_ADDED, languages } from '../../core/language-store.js';
import type { Strings } from './strings.js';

/** Works before or after Oriel starts, and does nothing visible without a DOM. */
export function addLanguage(tag: string, strings: Strings): void {
  languages.set(tag, strings);
  (globalThis as Partial<EventTarget>).dispatchEvent?.(new Event(LANGUAGE_ADDED));
}
