export declare function followUnpoly(): void;
