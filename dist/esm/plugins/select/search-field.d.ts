import type { OpenList, SelectParts } from './types.js';
export interface SearchField {
    readonly input: HTMLInputElement;
    /** Whether the text is the last thing that the person did: it has led to no choice, and no key has moved on. */
    isFresh: boolean;
}
export declare function createSearchField(label: string): SearchField;
/** A pasted list is chosen. Any other text is searched for, and so is a list of which no name is known. */
export declare function takePastedLists({ entry }: SelectParts, { dropdown, search }: OpenList, signal: AbortSignal): void;
