/** The items of a list. A name that `isKnown` keeps its comma, as "Acme, Inc." */
export declare function readList(given: string, isKnown: (name: string) => boolean): string[];
/** Parts what is being typed into the items that a separator has ended, and the one that is still being written. */
export declare function splitTyped(text: string): [ended: string, rest: string];
