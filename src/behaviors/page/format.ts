import { languageOf } from '../../core/languages.js';

/** Fills in `{name}` and its like. Numbers are written as the language of `near` does. */
export function format(template: string, values: Record<string, string | number>, near?: Element): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    (values[name] ?? placeholder).toLocaleString(languageOf(near ?? document.documentElement)),
  );
}
