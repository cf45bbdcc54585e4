/** Runs in the page. A driver cannot drag files from outside the browser, so this fires the events of such a drag. */
export function dragFiles([type, files]) {
  const dataTransfer = new DataTransfer();
  for (const [name, mime, size] of files) {
    dataTransfer.items.add(new File([new Uint8Array(size)], name, { type: mime, lastModified: 1 }));
  }
  const event = new DragEvent(type, { bubbles: true, cancelable: true });
  Object.defineProperty(event, 'dataTransfer', { value: dataTransfer });
  return !(document.querySelector('.FileDrop input') ?? document.querySelector('.FileDrop')).dispatchEvent(event);
}

export const namesIn = (page) =>
  page.locator('[type=file]').evaluate(({ files }) => [...files].map(({ name }) => name));

export const pdf = (name) => ({ name, mimeType: 'application/pdf', buffer: Buffer.alloc(1500, 'a') });
