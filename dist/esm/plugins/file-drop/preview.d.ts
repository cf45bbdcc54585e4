/** Puts a small picture of an image in `tile`. One that the browser cannot read leaves the tile as it is. */
export declare function addPreview(tile: HTMLElement, file: File): void;
