export declare function followRailsUjs(): void;
