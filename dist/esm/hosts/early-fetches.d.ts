/** Keeps the links that match `selector` from being fetched before their click. */
export declare function refuseEarlyFetches(selector: string): void;
