export declare function followHtmx4(): void;
