import { type Translation } from './language-store.js';
/** Told, once, the tags that would serve a language, the best first. The lazy loader fetches one. */
export declare const languageSeekers: Set<(tags: string[]) => void>;
export declare function langAt(element: Element): string;
/** The closest `lang`, as `Intl` takes it. */
export declare function declaredLanguageOf(element: Element): string | undefined;
/** The closest `lang`, also written as `pt_BR`. Where there is none, or it is malformed, the browser's. */
export declare function languageOf(element: Element): string;
/** Has the language sought if this is the first time that it is met. */
export declare function translationAt(element: Element): Translation;
