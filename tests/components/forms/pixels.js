/** What is drawn in an element's box, as rows of colours in the form that computed styles have. */
export async function pixelsOf(locator) {
  const picture = (await locator.screenshot()).toString('base64');
  return locator.page().evaluate(async (data) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const channels = context.getImageData(0, 0, width, height).data;
    const at = (index) => `rgb(${channels.slice(index * 4, index * 4 + 3).join(', ')})`;
    return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => at(y * width + x)));
  }, picture);
}
