/** A file of a folder is known by its path. */
export function nameOf(file: File): string {
  return file.webkitRelativePath === '' ? file.name : file.webkitRelativePath;
}

/** Equal for a file that is chosen twice. */
export function keyOf(file: File): string {
  return [nameOf(file), file.size, file.lastModified].join('\n');
}

export function filesOf(input: HTMLInputElement): File[] {
  return Array.from(input.files ?? []);
}

export function holds(input: HTMLInputElement, files: File[]): boolean {
  return String(filesOf(input).map(keyOf)) === String(files.map(keyOf));
}

/** Past the input's own wrapper, which is there to hear of other scripts. */
export function setFiles(input: HTMLInputElement, files: File[]): void {
  if (holds(input, files)) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  Reflect.set(HTMLInputElement.prototype, 'files', transfer.files, input);
}
