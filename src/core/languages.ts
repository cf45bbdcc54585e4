// The language of each place in the page, and its strings.
import { attributeOf, closest } from './dom.js';
import { languages, type Translation } from './language-store.js';
import { attempt } from './warn.js';

/** Told, once, the tags that would serve a language, the best first. The lazy loader fetches one. */
export const languageSeekers = new Set<(tags: string[]) => void>();

const tagsByLang = new Map<string, string[]>();

export function langAt(element: Element): string {
  return attributeOf(closest(element, '[lang]') ?? document.documentElement, 'lang') ?? '';
}

/** `de-AT` falls back on `de`, `zh-TW` on `zh-Hant`, and Norwegian on `nb`. The language's own tag comes first. */
function tagsAt(element: Element): string[] {
  const lang = langAt(element);
  const known = tagsByLang.get(lang);
  if (known) return known;
  const locale = attempt(() => new Intl.Locale(lang.replaceAll('_', '-')));
  const language = locale?.language.replace(/^n[on]$/, 'nb') ?? '';
  const tags = locale ? [String(locale), `${language}-${locale.maximize().script ?? ''}`, language] : [];
  tagsByLang.set(lang, tags);
  for (const seek of languageSeekers) seek(tags);
  return tags;
}

/** The closest `lang`, as `Intl` takes it. */
export function declaredLanguageOf(element: Element): string | undefined {
  return tagsAt(element)[0];
}

/** The closest `lang`, also written as `pt_BR`. Where there is none, or it is malformed, the browser's. */
export function languageOf(element: Element): string {
  return declaredLanguageOf(element) ?? navigator.language;
}

/** Has the language sought if this is the first time that it is met. */
export function translationAt(element: Element): Translation {
  // The first use of `Intl` takes some 10 ms, which a page in English is spared.
  if (/^(en\b|$)/i.test(langAt(element))) return {};
  const tag = tagsAt(element).find((one) => languages.has(one)) ?? '';
  return languages.get(tag) ?? {};
}
