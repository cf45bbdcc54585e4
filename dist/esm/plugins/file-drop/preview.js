import { createElement, isConnected } from "../../core/dom.js";
const PIXELS = 96;
let queue = Promise.resolve();
async function draw(tile, file) {
  if (!isConnected(tile)) return;
  const picture = await createImageBitmap(file, { resizeWidth: PIXELS, resizeQuality: "medium" });
  const canvas = createElement("canvas", { width: picture.width, height: picture.height });
  canvas.getContext("2d")?.drawImage(picture, 0, 0);
  picture.close();
  tile.append(canvas);
}
function addPreview(tile, file) {
  if (file.type.startsWith("image/")) queue = queue.then(() => draw(tile, file)).catch(() => void 0);
}
export {
  addPreview
};
//# sourceMappingURL=preview.js.map
