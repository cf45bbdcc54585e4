export interface Offer {
    files: File[];
    folders: FileSystemDirectoryEntry[];
}
/** Must run while the drop is being heard. Among its `files`, a folder would pass for one that cannot be read. */
export declare function offerOf({ items, files }: DataTransfer): Offer;
/** The files in `folders`, at any depth. It stops once it has more than `most`. */
export declare function filesIn(folders: FileSystemDirectoryEntry[], most: number): Promise<File[]>;
