export declare function followLivewire(): void;
