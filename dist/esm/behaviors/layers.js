import { on, onAbort } from "../core/events.js";
let layers = [];
function pushLayer(signal, onEscape, isCovered) {
  layers = [signal, ...layers];
  onAbort(signal, () => layers = layers.filter((layer) => layer !== signal));
  on(document, "keydown", signal, (event) => {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    if (layers[0] !== signal || isCovered?.(event)) return;
    event.preventDefault();
    if (!event.repeat) onEscape();
  });
}
export {
  pushLayer
};
//# sourceMappingURL=layers.js.map
