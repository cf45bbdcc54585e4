// All that a language's file shares with the rest of Oriel.
import { shared } from './shared.js';

/** A language's strings, by plugin and key, in the shape of `oriel-config`. */
export type Translation = Partial<Record<string, Record<string, string>>>;

/** Fired on the window. */
export const LANGUAGE_ADDED = 'language.oriel';

export const languages = shared('languages', new Map<string, Translation>());
