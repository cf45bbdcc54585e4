// The strings of the languages that the page has loaded.
import { attributeOf, closest } from './dom.js';
import { languages } from './language-store.js';
import { attempt } from './warn.js';

/** Told, once, the tags that would serve a language, the best first. The lazy loader fetches one. */
export const languageSeekers = new Set<(tags: string[]) => void>();

const tagsByLang = new Map<string, string[]>();

/** `de-AT` falls back on `de`, `zh-TW` on `zh-Hant`, and Norwegian on `nb`. The language's own tag comes first. */
function tagsAt(element: Element): string[] {
  const lang = attributeOf(closest(element, '[lang]') ?? document.documentElement, 'lang') ?? '';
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

export function stringsOf(plugin: string, element: Element): Record<string, string> {
  const tag = tagsAt(element).find((one) => languages.has(one)) ?? '';
  return languages.get(tag)?.[plugin] ?? {};
}
