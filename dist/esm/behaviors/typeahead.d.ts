/**
 * Text as it is compared: without case, accents, width or stray spaces. Of the marks, only accents and the optional
 * vowels of Hebrew and Arabic go; in Japanese or Hindi a mark makes another letter. Upper case also settles ß, ı and ς.
 */
export declare const fold: (text: string) => string;
/** Whether a key writes text. AltGr, which Windows reports as Control with Alt, and an input method both do. */
export declare const isTyping: ({ key, ctrlKey, altKey, metaKey }: KeyboardEvent) => boolean;
/** The item that starts with what is being typed. Repeating one letter steps through the items that start with it. */
export declare function typeahead<Item>(event: KeyboardEvent, items: Item[], current: Item | null | undefined, labelOf: (item: Item) => string): Item | undefined;
