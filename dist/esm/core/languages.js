import { attributeOf, closest } from "./dom.js";
import { languages } from "./language-store.js";
import { attempt } from "./warn.js";
const languageSeekers = /* @__PURE__ */ new Set();
const tagsByLang = /* @__PURE__ */ new Map();
function langAt(element) {
  return attributeOf(closest(element, "[lang]") ?? document.documentElement, "lang") ?? "";
}
function tagsAt(element) {
  const lang = langAt(element);
  const known = tagsByLang.get(lang);
  if (known) return known;
  const locale = attempt(() => new Intl.Locale(lang.replaceAll("_", "-")));
  const language = locale?.language.replace(/^n[on]$/, "nb") ?? "";
  const tags = locale ? [String(locale), `${language}-${locale.maximize().script ?? ""}`, language] : [];
  tagsByLang.set(lang, tags);
  for (const seek of languageSeekers) seek(tags);
  return tags;
}
function declaredLanguageOf(element) {
  return tagsAt(element)[0];
}
function languageOf(element) {
  return declaredLanguageOf(element) ?? navigator.language;
}
function translationAt(element) {
  if (/^(en\b|$)/i.test(langAt(element))) return {};
  const tag = tagsAt(element).find((one) => languages.has(one)) ?? "";
  return languages.get(tag) ?? {};
}
export {
  declaredLanguageOf,
  langAt,
  languageOf,
  languageSeekers,
  translationAt
};
//# sourceMappingURL=languages.js.map
