import { locales } from 'oriel:packs';
import { query } from '../core/dom.js';
import { languages } from '../core/language-store.js';
import { languageSeekers, translationAt } from '../core/languages.js';
import { warn } from '../core/warn.js';
import { besideLoader } from './load.js';

function fetchLanguage(tags: string[]): void {
  const tag = tags.find((one) => locales.includes(one));
  if (tag === undefined || languages.has(tag) || query(document, `script[src*="locales/${tag}"]`)) return;
  const address = besideLoader(`locales/${tag}.js`);
  import(address).catch(() => warn('auto', document, `${address} could not be fetched, so its strings stay English`));
}

/** Fetches the page's language now, and that of a part once it holds a plugin's markup. */
export function fetchLanguages(): void {
  languageSeekers.add(fetchLanguage);
  translationAt(document.documentElement);
}
