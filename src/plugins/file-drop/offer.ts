// What a drop brings.
import { attempt } from '../../core/warn.js';

export interface Offer {
  files: File[];
  folders: FileSystemDirectoryEntry[];
}

/** Must run while the drop is being heard. Among its `files`, a folder would pass for one that cannot be read. */
export function offerOf({ items, files }: DataTransfer): Offer {
  const entries = Array.from(items)
    .filter(({ kind }) => kind === 'file')
    .map((item) => attempt(() => item.webkitGetAsEntry()));
  return {
    files: Array.from(files).filter((_file, index) => entries[index]?.isDirectory !== true),
    folders: entries.filter((entry): entry is FileSystemDirectoryEntry => entry?.isDirectory === true),
  };
}

/** Named by its path, as the browser posts the files of a folder. */
async function fileOf(entry: FileSystemFileEntry): Promise<File> {
  const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
  return new File([file], entry.fullPath.slice(1), { type: file.type, lastModified: file.lastModified });
}

/** The files in `folders`, at any depth. It stops once it has more than `most`. */
async function filesIn(folders: FileSystemDirectoryEntry[], most: number): Promise<File[]> {
  const found: FileSystemFileEntry[] = [];
  // A reader gives a batch at a time, and goes back in line until it gives none.
  const readers = folders.map((folder) => folder.createReader());
  for (const reader of readers) {
    if (found.length > most) break;
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length > 0) readers.push(reader);
    for (const entry of batch) {
      if (entry.isDirectory) readers.push((entry as FileSystemDirectoryEntry).createReader());
      else found.push(entry as FileSystemFileEntry);
    }
  }
  return Promise.all(found.map(fileOf));
}

/** Folders that cannot be read stay folders, and are refused by name. */
export async function withFoldersOpened(offer: Offer, most: number): Promise<Offer> {
  const inside = await filesIn(offer.folders, most).catch(() => undefined);
  return inside ? { files: [...offer.files, ...inside], folders: [] } : offer;
}
