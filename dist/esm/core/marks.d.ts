/** What has been done for a node. Kept on the node itself, so that a second copy of Oriel sees it too. */
export type Marked = Node & {
    _oriel?: Set<string>;
};
/** Marks a node, and tells whether the mark is new. */
export declare const isFirstTime: (node: Marked, mark: string) => unknown;
