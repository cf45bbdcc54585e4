/** What stands before an index and the one character after it, as `talks-` and `-`. */
type Pattern = [before: string, after: string];
/** Symfony prints the placeholder in labels too. */
export declare function fillIn(scope: DocumentFragment, placeholder: string, index: number): void;
export declare function patternsIn(template: HTMLTemplateElement, placeholder: string): Pattern[];
export declare function indexesIn(scope: Element, patterns: Pattern[]): number[];
export declare function renumber(row: HTMLElement, patterns: Pattern[], index: number): void;
export {};
