/**
 * Text as it is compared: without case, accents, width or stray spaces. Of the marks, only accents and the optional
 * vowels of Hebrew and Arabic go; in Japanese or Hindi a mark makes another letter. Upper case also settles ß, ı and ς.
 */
export declare const fold: (text: string) => string;
/** The item that starts with what is being typed. Repeating one letter steps through the items that start with it. */
export declare const typeahead: <Item>(event: KeyboardEvent, items: Item[], current: Item | null | undefined, labelOf: (item: Item) => string) => Item | undefined;
