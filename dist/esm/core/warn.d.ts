/** Reports bad markup once for each element and cause. */
export declare const warn: (plugin: string, element: Node, cause: string) => void;
/** For reading an author's text, where a syntax error only means "no result". */
export declare const attempt: <Result>(read: () => Result) => Result | undefined;
