/** A value of which the page has one, however many copies of Oriel ask for it. */
export declare function shared<Value>(name: string, initial: Value): Value;
/** What has been done for a node: the plugins started in it, and the warnings given about it. */
export declare function marksOf(node: Node): Set<string>;
/** Marks a node, and tells whether the mark is new. */
export declare function isFirstTime(node: Node, mark: string): boolean;
