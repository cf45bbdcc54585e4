export declare function followHtmx2(): void;
