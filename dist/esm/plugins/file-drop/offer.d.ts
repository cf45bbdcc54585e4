export interface Offer {
    files: File[];
    folders: FileSystemDirectoryEntry[];
}
/** Must run while the drop is being heard. Among its `files`, a folder would pass for one that cannot be read. */
export declare function offerOf({ items, files }: DataTransfer): Offer;
/** Folders that cannot be read stay folders, and are refused by name. */
export declare function withFoldersOpened(offer: Offer, most: number): Promise<Offer>;
