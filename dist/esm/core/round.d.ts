/** Runs one round of connecting. */
export declare function inRound(work: () => void): void;
/**
 * Wraps work that many elements ask for, such as a search of their whole root, so that a round of connecting does it
 * once for each node. That keeps connecting linear. Outside a round it runs every time.
 */
export declare function oncePerRound<N extends Node, Result>(work: (node: N) => Result): (node: N) => Result;
