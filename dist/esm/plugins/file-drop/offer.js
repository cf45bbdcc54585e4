import { attempt } from "../../core/warn.js";
function offerOf({ items, files }) {
  const entries = Array.from(items).filter(({ kind }) => kind === "file").map((item) => attempt(() => item.webkitGetAsEntry()));
  return {
    files: Array.from(files).filter((_file, index) => entries[index]?.isDirectory !== true),
    folders: entries.filter((entry) => entry?.isDirectory === true)
  };
}
async function fileOf(entry) {
  const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
  return new File([file], entry.fullPath.slice(1), { type: file.type, lastModified: file.lastModified });
}
async function filesIn(folders, most) {
  const found = [];
  const readers = folders.map((folder) => folder.createReader());
  for (const reader of readers) {
    if (found.length > most) break;
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length > 0) readers.push(reader);
    for (const entry of batch) {
      if (entry.isDirectory) readers.push(entry.createReader());
      else found.push(entry);
    }
  }
  return Promise.all(found.map(fileOf));
}
async function withFoldersOpened(offer, most) {
  const inside = await filesIn(offer.folders, most).catch(() => void 0);
  return inside ? { files: [...offer.files, ...inside], folders: [] } : offer;
}
export {
  offerOf,
  withFoldersOpened
};
//# sourceMappingURL=offer.js.map
