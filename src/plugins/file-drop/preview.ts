import { createElement, isConnected } from '../../core/dom.js';

/** Twice what shows, for dense screens. */
const PIXELS = 96;

/** One picture at a time, as a camera's takes a hundred megabytes while it is being read. */
let queue = Promise.resolve();

async function draw(tile: HTMLElement, file: File): Promise<void> {
  if (!isConnected(tile)) return;
  const picture = await createImageBitmap(file, { resizeWidth: PIXELS, resizeQuality: 'medium' });
  // A canvas needs no `blob:` in the page's security policy, and keeps only the small picture.
  const canvas = createElement('canvas', { width: picture.width, height: picture.height });
  canvas.getContext('2d')?.drawImage(picture, 0, 0);
  picture.close();
  tile.append(canvas);
}

/** Puts a small picture of an image in `tile`. One that the browser cannot read leaves the tile as it is. */
export function addPreview(tile: HTMLElement, file: File): void {
  if (file.type.startsWith('image/')) queue = queue.then(() => draw(tile, file)).catch(() => undefined);
}
