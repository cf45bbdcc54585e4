/** A file of a folder is known by its path. */
export declare function nameOf(file: File): string;
/** Equal for a file that is chosen twice. */
export declare function keyOf(file: File): string;
export declare function filesOf(input: HTMLInputElement): File[];
export declare function holds(input: HTMLInputElement, files: File[]): boolean;
/** Past the input's own wrapper, which is there to hear of other scripts. */
export declare function setFiles(input: HTMLInputElement, files: File[]): void;
