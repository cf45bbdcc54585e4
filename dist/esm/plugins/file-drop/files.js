function nameOf(file) {
  return file.webkitRelativePath === "" ? file.name : file.webkitRelativePath;
}
function keyOf(file) {
  return [nameOf(file), file.size, file.lastModified].join("\n");
}
function filesOf(input) {
  return Array.from(input.files ?? []);
}
function holds(input, files) {
  return String(filesOf(input).map(keyOf)) === String(files.map(keyOf));
}
function setFiles(input, files) {
  if (holds(input, files)) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  Reflect.set(HTMLInputElement.prototype, "files", transfer.files, input);
}
export {
  filesOf,
  holds,
  keyOf,
  nameOf,
  setFiles
};
//# sourceMappingURL=files.js.map
