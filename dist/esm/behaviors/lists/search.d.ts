/**
 * Text as it is compared: without case, accents, width, the kind of kana or stray spaces. Of the marks, only accents
 * and the optional ones of Hebrew and Arabic go; in Japanese or Hindi a mark makes another letter. Upper case also
 * settles ß, ı and ς.
 */
export declare function fold(text: string): string;
/** Something to find, in folded text. */
export interface Searchable {
    /** The spellings of its label. */
    labels: string[];
    /** Those, with whatever else leads to it: keywords, a description, the names of its groups. */
    all: string;
}
export declare function searchable(label: string, others: string): Searchable;
/** The items that a search text finds, the best first, and otherwise in their own order. */
export declare function search<Item>(items: Item[], text: string, read: (item: Item) => Searchable): Item[];
