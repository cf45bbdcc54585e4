/** The item that starts with what is being typed. Repeating one letter steps through the items that start with it. */
export declare function typeahead<Item>(event: KeyboardEvent, items: Item[], current: Item | undefined, labelOf: (item: Item) => string): Item | undefined;
