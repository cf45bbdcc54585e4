/** Reports bad markup once for each element and cause. */
export declare function warn(plugin: string, element: Node, cause: string): void;
/** For reading an author's text, where a syntax error only means "no result". */
export declare function attempt<Result>(read: () => Result): Result | undefined;
/** Reports a failure without letting it stop the work for other elements and plugins. */
export declare function isolate(work: () => void): void;
