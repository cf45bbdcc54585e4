export declare function followTurbo(): void;
