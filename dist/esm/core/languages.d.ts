/** Told, once, the tags that would serve a language, the best first. The lazy loader fetches one. */
export declare const languageSeekers: Set<(tags: string[]) => void>;
/** The closest `lang`, as `Intl` takes it. */
export declare function declaredLanguageOf(element: Element): string | undefined;
export declare function stringsOf(plugin: string, element: Element): Record<string, string>;
